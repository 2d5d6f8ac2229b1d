// The four problems solved from the paper's definitions, by trying every triple.
import { bruteHull, type Hull } from './brute-hull.js';
import { compare, type Fraction, fraction } from './fraction.js';
import {
  area,
  comparePoints,
  type Coordinates,
  difference,
  height,
  isStrictlyBetween,
  join,
  type Line,
  meet,
  midpoint,
  parallelThrough,
  type Point,
  printPoint,
  side,
  squaredDistance,
  sum,
} from './plane.js';
import { compareSums, enclose, type RootSum } from './root-sum.js';

export const problems = ['inscribed', 'enclosing', 'flush-area', 'flush-perimeter'] as const;
export type Problem = (typeof problems)[number];

export interface BruteTriangle {
  /** Counter-clockwise from the least. */
  corners: Point[];
  /**
   * Positions on the hull, ascending. Inscribed: vertices. Flush: edges, edge i leaving vertex i.
   * Enclosing: the units that hold the sides' midpoints, 2i for vertex i and 2i + 1 for the inside of edge i.
   */
  triple: number[];
}

export interface Solution {
  hull: Hull;
  /** Both lists are sorted by corners. */
  stable: BruteTriangle[];
  optimal: BruteTriangle[];
}

export const printCorners = ({ corners }: { corners: readonly Point[] }) => corners.map(printPoint).join(', ');

export const perimeter = (corners: readonly Point[]): RootSum =>
  corners.map((p, i) => [fraction(1), squaredDistance(p, corners[(i + 1) % 3])]);

const rotations = <T>([a, b, c]: readonly T[]) => [
  [a, b, c],
  [b, c, a],
  [c, a, b],
];
const edgeLines = (vertices: Point[]) => vertices.map((p, i) => join(p, vertices[(i + 1) % vertices.length]));

function* triples(count: number) {
  for (let i = 0; i < count; i++)
    for (let j = i + 1; j < count; j++) for (let k = j + 1; k < count; k++) yield [i, j, k];
}

function minima<T>(items: T[], order: (x: T, y: T) => number): T[] {
  let least: T[] = [];
  for (const item of items) {
    const sign = least.length === 0 ? -1 : order(item, least[0]);
    if (sign < 0) least = [item];
    else if (sign === 0) least.push(item);
  }
  return least;
}

/** Whether no vertex is further than a corner from the side opposite that corner. */
function hasStableCorners(corners: Point[], vertices: Point[]): boolean {
  return rotations(corners).every(([corner, next, previous]) => {
    const base = join(next, previous);
    const reach = height(base, corner);
    return reach[0] > 0n && vertices.every((v) => compare(height(base, v), reach) <= 0);
  });
}

/** The corners opposite three lines, if the half-planes on their left meet in a finite triangle. */
function boundedBy(lines: Line[]): Point[] | undefined {
  const corners = rotations(lines).map(([, second, third]) => meet(second, third));
  return corners.every((p, i) => p && side(lines[i], p) > 0) ? (corners as Point[]) : undefined;
}

function stableInscribed(vertices: Point[]): BruteTriangle[] {
  return [...triples(vertices.length)]
    .map((triple) => ({ triple, corners: triple.map((i) => vertices[i]) }))
    .filter(({ corners }) => hasStableCorners(corners, vertices));
}

/**
 * Where the corners of a canonical G-3-stable triangle can lie on three units. A corner inside an edge is stable only
 * if the opposite side is parallel to that edge, which fixes the triangle unless two corners are vertices.
 */
function placements(units: number[], vertices: Point[], lines: Line[]): (Point | undefined)[][] {
  const onEdges = units.filter((unit) => unit % 2 === 1).length;
  const [x, y, z] = units.map((unit) => unit >> 1);
  if (onEdges === 0) return [[vertices[x], vertices[y], vertices[z]]];
  if (onEdges === 3) {
    const corners = boundedBy([lines[x], lines[y], lines[z]]);
    return corners ? [rotations(corners).map(([, p, q]) => midpoint(p, q))] : [];
  }
  const project = (vertex: number, along: number, onto: number) =>
    meet(parallelThrough(vertices[vertex], lines.at(along)!), lines[onto]);
  if (onEdges === 2) return [[vertices[x], project(x, z, y), project(x, y, z)]];
  if (meet(lines[x], join(vertices[y], vertices[z]))) return [];
  // The corner slides until one of its sides is parallel to an edge at the opposite vertex.
  const stops = [project(y, z, x), project(y, z - 1, x), project(z, y, x), project(z, y - 1, x)];
  return stops.map((stop) => [stop, vertices[y], vertices[z]]);
}

function stableEnclosing(vertices: Point[]): BruteTriangle[] {
  const lines = edgeLines(vertices);
  const liesIn = (p: Point | undefined, unit: number) =>
    p && (unit % 2 === 0 || isStrictlyBetween(vertices[unit >> 1], p, vertices[((unit >> 1) + 1) % vertices.length]));
  const found: BruteTriangle[] = [];
  for (const triple of triples(2 * vertices.length)) {
    // The odd one out goes first: the only vertex, or the only edge.
    const units = rotations(triple).find(([, y, z]) => y % 2 === z % 2)!;
    for (const placement of placements(units, vertices, lines)) {
      if (!placement.every((p, i) => liesIn(p, units[i]))) continue;
      const midpoints = placement as Point[];
      if (!hasStableCorners(midpoints, vertices)) continue;
      found.push({ triple, corners: rotations(midpoints).map(([p, q, r]) => difference(sum(q, r), p)) });
    }
  }
  return found;
}

type Order = (x: BruteTriangle, y: BruteTriangle) => number;

function remembered<T>(measure: (corners: Point[]) => T): (triangle: BruteTriangle) => T {
  const known = new WeakMap<BruteTriangle, T>();
  return (triangle) => {
    if (!known.has(triangle)) known.set(triangle, measure(triangle.corners));
    return known.get(triangle)!;
  };
}

const areaOf = remembered<Fraction>(area);
const perimeterRangeOf = remembered((corners) => enclose(perimeter(corners), 64));
const byArea: Order = (x, y) => compare(areaOf(x), areaOf(y));
const byPerimeter: Order = (x, y) => {
  const [[xLow, xHigh], [yLow, yHigh]] = [perimeterRangeOf(x), perimeterRangeOf(y)];
  if (compare(xHigh, yLow) < 0) return -1;
  if (compare(xLow, yHigh) > 0) return 1;
  return compareSums(perimeter(x.corners), perimeter(y.corners));
};

function stableFlush(vertices: Point[], order: Order): BruteTriangle[] {
  const lines = edgeLines(vertices);
  const sharingTwoEdges = new Map<string, BruteTriangle[]>();
  const finite: BruteTriangle[] = [];
  for (const triple of triples(lines.length)) {
    const corners = boundedBy(triple.map((i) => lines[i]));
    if (!corners) continue;
    const triangle = { triple, corners };
    finite.push(triangle);
    for (const [, j, k] of rotations(triple)) {
      sharingTwoEdges.set(`${j} ${k}`, [...(sharingTwoEdges.get(`${j} ${k}`) ?? []), triangle]);
    }
  }
  const stableEdges = [...sharingTwoEdges.values()].flatMap((rivals) => minima(rivals, order));
  return finite.filter((triangle) => stableEdges.filter((winner) => winner === triangle).length === 3);
}

const definitions: Record<Problem, { findStable: (vertices: Point[]) => BruteTriangle[]; order: Order }> = {
  inscribed: { findStable: stableInscribed, order: (x, y) => byArea(y, x) },
  enclosing: { findStable: stableEnclosing, order: byArea },
  'flush-area': { findStable: (vertices) => stableFlush(vertices, byArea), order: byArea },
  'flush-perimeter': { findStable: (vertices) => stableFlush(vertices, byPerimeter), order: byPerimeter },
};

const byCorners: Order = (x, y) => x.corners.reduce((sign, p, i) => sign || comparePoints(p, y.corners[i]), 0);

export function bruteForce(problem: Problem, input: readonly Coordinates[]): Solution {
  const hull = bruteHull(input);
  const { findStable, order } = definitions[problem];
  const stable = findStable(hull.vertices)
    .map(({ triple, corners }) => ({
      triple,
      corners: minima(rotations(corners), ([p], [q]) => comparePoints(p, q))[0],
    }))
    .sort(byCorners)
    .filter((triangle, i, all) => i === 0 || byCorners(all[i - 1], triangle) !== 0);
  return { hull, stable, optimal: minima(stable, order) };
}

import type { RadicalSum } from '../exact/radical-sum.js';
import type { Rational } from '../exact/rational.js';
import type { ConvexPolygon } from '../polygon/convex-polygon.js';
import {
  aroundMidpoints,
  comparePoints,
  type Corners,
  exactPoint,
  flushCorners,
  perimeterOf,
  signedArea,
  wedgeCorners,
} from '../predicates/constructions.js';
import type { Vertices } from '../predicates/kernel.js';
import { next, type Triple } from './cycle.js';
import type { Problem } from './problems.js';
import { edgeOf, isEdge } from './units.js';

type Three<T> = readonly [T, T, T];

export interface ExactTriangle {
  readonly corners: Corners;
  readonly area: Rational;
  readonly perimeter: RadicalSum;
}

/** Corners run counter-clockwise from the least, by x and then y. Each number is the double nearest to its `exact` value. */
export interface Triangle {
  readonly corners: Three<readonly [x: number, y: number]>;
  readonly area: number;
  readonly perimeter: number;
  /** Inscribed triangles: each corner's index in the input. */
  readonly vertices?: Three<number>;
  /** Flush triangles: for the side from each corner to the next, the input indices of its hull edge. */
  readonly edges?: Three<readonly [from: number, to: number]>;
  readonly exact: ExactTriangle;
}

export type InscribedTriangle = Triangle & Required<Pick<Triangle, 'vertices'>>;
export type FlushTriangle = Triangle & Required<Pick<Triangle, 'edges'>>;

function mapThree<T, U>(items: Three<T>, map: (item: T) => U): Three<U> {
  return [map(items[0]), map(items[1]), map(items[2])];
}

function rotated<T>(items: Three<T>, first: number): Three<T> {
  return [items[first], items[(first + 1) % 3], items[(first + 2) % 3]];
}

/** The hull edges along which the sides of a found triangle lie, in order. */
export function flushEdgesOf(problem: Problem, triple: Triple): readonly number[] {
  return problem === 'inscribed' ? [] : problem === 'enclosing' ? triple.filter(isEdge).map(edgeOf) : triple;
}

function cornersOf(problem: Problem, hull: Vertices, triple: Triple): Corners {
  const [i, j, k] = problem === 'enclosing' ? mapThree(triple, edgeOf) : triple;
  const flushSides = flushEdgesOf(problem, triple).length;
  if (flushSides > 0) return (flushSides === 3 ? flushCorners : wedgeCorners)(hull, i, j, k);
  const vertices = mapThree([i, j, k], (vertex) => exactPoint(hull, vertex));
  return problem === 'inscribed' ? vertices : aroundMidpoints(vertices);
}

function positionOfLeast(corners: Corners): number {
  const lesser = comparePoints(corners[1], corners[0]) < 0 ? 1 : 0;
  return comparePoints(corners[2], corners[lesser]) < 0 ? 2 : lesser;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

// Makes Node print the values behind the getters.
const printsValues: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
};

function exactValues(corners: Corners): ExactTriangle {
  let area: Rational | undefined;
  let perimeter: RadicalSum | undefined;
  const exact: ExactTriangle = {
    corners,
    get area() {
      return (area ??= signedArea(corners));
    },
    get perimeter() {
      return (perimeter ??= perimeterOf(corners));
    },
  };
  return Object.defineProperty(exact, INSPECT, printsValues);
}

/**
 * The triangle that a search found as `triple`. Each field is built when it is first read. The getters are the object's
 * own, so that it copies, compares and serializes as a plain one does.
 */
export function triangleOf(problem: Problem, polygon: ConvexPolygon, triple: Triple): Triangle {
  let placed: { readonly exact: ExactTriangle; readonly triple: Triple } | undefined;
  let corners: Triangle['corners'] | undefined;
  let area: number | undefined;
  let perimeter: number | undefined;
  const place = (): NonNullable<typeof placed> => {
    if (placed !== undefined) return placed;
    const found = cornersOf(problem, polygon.vertices, triple);
    const least = positionOfLeast(found);
    return (placed = { exact: exactValues(rotated(found, least)), triple: rotated(triple, least) });
  };
  const triangle: Triangle = {
    get corners() {
      return (corners ??= mapThree(place().exact.corners, ([x, y]) => [x.toNumber(), y.toNumber()] as const));
    },
    get area() {
      return (area ??= place().exact.area.toNumber());
    },
    get perimeter() {
      return (perimeter ??= place().exact.perimeter.toNumber());
    },
    get exact() {
      return place().exact;
    },
  };

  const index = (vertex: number): number => polygon.inputIndex(vertex);
  if (problem === 'inscribed') {
    Object.defineProperty(triangle, 'vertices', { enumerable: true, get: () => mapThree(place().triple, index) });
  } else if (problem !== 'enclosing') {
    const ends = (edge: number): [number, number] => [index(edge), index(next(edge, polygon.hullSize))];
    Object.defineProperty(triangle, 'edges', { enumerable: true, get: () => mapThree(place().triple, ends) });
  }
  return Object.defineProperty(triangle, INSPECT, printsValues);
}

/** By their corners, in order. */
export function compareTriangles({ exact: first }: Triangle, { exact: second }: Triangle): number {
  return first.corners.reduce<number>((order, corner, i) => order || comparePoints(corner, second.corners[i]), 0);
}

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

/** Turns the corners to start at the least. Also gives the position that one had. */
export function fromLeast(corners: Corners): [Corners, number] {
  const least = [1, 2].reduce((best, i) => (comparePoints(corners[i], corners[best]) < 0 ? i : best), 0);
  return [rotated(corners, least), least];
}

function once<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

function inspectValues(this: object): object {
  return { ...this };
}

/** An object whose fields are built when they are first read, and which copies, prints and serializes as a plain one. */
function lazily<T extends object>(builders: { [Key in keyof T]: () => T[Key] }): T {
  const lazy = Object.defineProperty({}, INSPECT, { value: inspectValues });
  for (const key in builders) Object.defineProperty(lazy, key, { get: once(builders[key]), enumerable: true });
  return lazy as T;
}

/** The triangle that a search found as `triple`. */
export function triangleOf(problem: Problem, polygon: ConvexPolygon, triple: Triple): Triangle {
  const { inputIndex, hullSize } = polygon;
  const placed = once(() => fromLeast(cornersOf(problem, polygon.vertices, triple)));
  const indices = (): Triple => rotated(triple, placed()[1]);
  const exact: ExactTriangle = lazily<ExactTriangle>({
    corners: () => placed()[0],
    area: () => signedArea(exact.corners),
    perimeter: () => perimeterOf(exact.corners),
  });
  return lazily<Triangle>({
    corners: () => mapThree(exact.corners, ([x, y]) => [x.toNumber(), y.toNumber()] as const),
    area: () => exact.area.toNumber(),
    perimeter: () => exact.perimeter.toNumber(),
    ...(problem === 'inscribed' && { vertices: () => mapThree(indices(), (i) => inputIndex[i]) }),
    ...(problem.startsWith('flush') && {
      edges: () => mapThree(indices(), (i) => [inputIndex[i], inputIndex[next(i, hullSize)]] as const),
    }),
    exact: () => exact,
  });
}

/** By their corners, in order. */
export function compareTriangles({ exact: first }: Triangle, { exact: second }: Triangle): number {
  return first.corners.reduce<number>((order, corner, i) => order || comparePoints(corner, second.corners[i]), 0);
}

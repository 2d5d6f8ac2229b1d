// Exact plane geometry in homogeneous integers, where joining points and meeting lines need no division.
import { compare, type Fraction, gcd, print, read, signOf } from './fraction.js';

/** (x/w, y/w), with w > 0. */
export type Point = readonly [x: bigint, y: bigint, w: bigint];
/** The points with ax + by + cw = 0; the sum is positive on the line's left. */
export type Line = readonly [a: bigint, b: bigint, c: bigint];
export type Coordinates = readonly [number | string, number | string];

export function toPoint([x, y]: Coordinates): Point {
  const [[a, b], [c, d]] = [read(x), read(y)];
  const shared = gcd(b, d);
  return [a * (d / shared), c * (b / shared), b * (d / shared)];
}

export const xOf = ([x, , w]: Point): Fraction => [x, w];
export const yOf = ([, y, w]: Point): Fraction => [y, w];
export const printPoint = (p: Point) => `${print(xOf(p))} ${print(yOf(p))}`;
export const comparePoints = (p: Point, q: Point) => compare(xOf(p), xOf(q)) || compare(yOf(p), yOf(q));

export const join = ([a, b, c]: Point, [d, e, f]: Point): Line => [b * f - c * e, c * d - a * f, a * e - b * d];

export function meet(first: Line, second: Line): Point | undefined {
  const [x, y, w] = join(first, second);
  return w === 0n ? undefined : w > 0n ? [x, y, w] : [-x, -y, -w];
}

export const parallelThrough = ([x, y, w]: Point, [a, b]: Line): Line => [a * w, b * w, -a * x - b * y];

/** Proportional to the distance to the left of the line. */
export const height = ([a, b, c]: Line, [x, y, w]: Point): Fraction => [a * x + b * y + c * w, w];
export const side = (line: Line, p: Point) => signOf(height(line, p)[0]);

/** The shoelace area, positive counter-clockwise. */
export const area = ([p, q, r]: readonly Point[]): Fraction => [height(join(p, q), r)[0], 2n * p[2] * q[2] * r[2]];

export const sum = ([a, b, v]: Point, [c, d, w]: Point): Point =>
  v === w ? [a + c, b + d, w] : [a * w + c * v, b * w + d * v, v * w];
export const difference = (p: Point, [x, y, w]: Point) => sum(p, [-x, -y, w]);

export function midpoint(p: Point, q: Point): Point {
  const [x, y, w] = sum(p, q);
  return [x, y, 2n * w];
}

export function squaredDistance(p: Point, q: Point): Fraction {
  const [x, y, w] = difference(p, q);
  return [x * x + y * y, w * w];
}

/** For a point on the line through `from` and `to`. */
export const isStrictlyBetween = (from: Point, p: Point, to: Point) =>
  comparePoints(from, p) * comparePoints(p, to) > 0;

import { InputError } from '../exact/input-error.js';
import type { Kernel, Vertices } from '../predicates/kernel.js';
import { type KernelName, rationalKernel, resolveKernel } from '../predicates/kernels.js';
import { AdaptivePointTests, RationalPointTests } from '../predicates/point-tests.js';
import { hullOfCloud, hullOfConvexRing } from './hull.js';
import { type PointList, readPoints, type Rounding } from './read-points.js';

/** Points in any order, with repeats and inner points, or a polygon prepared by `convexPolygon`. */
export type Points = PointList | ConvexPolygon;

export interface PolygonOptions {
  /** Round each coordinate first, once and correctly, to see what a float program saw. */
  readonly round?: Rounding;
  /** `adaptive` unless given. The hull is exact with every kernel; with `rational` it is found in BigInt alone. */
  readonly kernel?: KernelName | Kernel;
}

/** The strictly convex hull of some points, ready for any number of searches. */
export class ConvexPolygon {
  /** Whether the input, as one ring, goes once round its hull's boundary, either way. */
  readonly convex: boolean;
  /** How the coordinates were rounded, if they were. */
  readonly round: Rounding | undefined;
  /** @internal Every input point. */
  readonly input: Vertices;
  /** @internal The hull's vertices. */
  readonly vertices: Vertices;
  /** @internal The input index of each hull vertex. */
  readonly inputIndex: Int32Array;

  /** @internal */
  constructor(points: PointList, { round, kernel }: PolygonOptions) {
    const input = readPoints(points, round);
    const tests = new (resolveKernel(kernel) === rationalKernel ? RationalPointTests : AdaptivePointTests)(input);
    const ring = hullOfConvexRing(input.count, tests);
    const hull = ring ?? hullOfCloud(input.count, tests);
    if (hull.length < 3) {
      const cause =
        input.count === 0 ? 'there are no points' : `all points ${hull.length ? 'lie on one line' : 'coincide'}`;
      throw new InputError('flat', `the hull is flat: ${cause}${round ? ` after rounding to ${round}` : ''}`);
    }
    this.convex = ring !== undefined;
    this.round = round;
    this.input = input;
    this.vertices = input.ring(hull);
    this.inputIndex = hull;
  }

  get pointCount(): number {
    return this.input.count;
  }

  get hullSize(): number {
    return this.vertices.count;
  }

  /** Input indices, counter-clockwise from the least point; the first index of a repeated point. A new array each time. */
  get hull(): number[] {
    return Array.from(this.inputIndex);
  }
}

/** Builds the hull once: in O(n) for points in convex order, else O(n log n). Throws `flat` if it has no area. */
export function convexPolygon(points: Points, options: PolygonOptions = {}): ConvexPolygon {
  if (!(points instanceof ConvexPolygon)) return new ConvexPolygon(points, options);
  if (options.round === undefined || options.round === points.round) return points;
  throw new InputError('bad-option', 'a prepared polygon cannot be rounded; give round to convexPolygon');
}

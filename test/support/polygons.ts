// Polygons on which ties and near-ties are the rule. Coordinates are doubles or text, so a counterexample can be pasted.
import fc from 'fast-check';
import { bruteHull } from './brute-hull.js';
import { type Fraction, fraction, plus, power, read, times, write } from './fraction.js';
import { stepOutward } from './rounding.js';

export type Polygon = [number | string, number | string][];
type Pair = [number, number];

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const pair = (reach: number) => fc.tuple(between(-reach, reach), between(-reach, reach));
const several = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number) =>
  fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));
const hasArea = (points: Polygon) => bruteHull(points).indices.length >= 3;
const hullOf = <T extends Polygon>(points: T) => bruteHull(points).indices.map((i) => points[i]) as T;
const shapes = (source: fc.Arbitrary<Pair[]>) => source.map(hullOf).filter((hull) => hull.length >= 3);

/** The polygon whose edges are these vectors, sorted by direction, and one more that closes the ring. */
function fromEdges(edges: Pair[]): Pair[] {
  const closing = edges.reduce<Pair>(([x, y], [dx, dy]) => [x - dx, y - dy], [0, 0]);
  let [x, y] = [0, 0];
  return [...edges, closing]
    .sort((e, f) => Math.atan2(e[1], e[0]) - Math.atan2(f[1], f[0]))
    .map(([dx, dy]) => [(x += dx), (y += dy)]);
}

const withImages = (points: Pair[], ...maps: ((p: Pair) => Pair)[]) => [
  ...points,
  ...maps.flatMap((f) => points.map(f)),
];
const opposite = ([x, y]: Pair): Pair => [0 - x, 0 - y];
const mirrored = ([x, y]: Pair): Pair => [0 - x, y];

const pythagoreanEdge = fc
  .tuple(
    fc.constantFrom<Pair>([1, 0], [0, 1], [3, 4], [4, 3], [5, 12], [12, 5], [8, 15], [15, 8]),
    between(1, 3),
    fc.constantFrom(1, -1),
    fc.constantFrom(1, -1),
  )
  .map(([[x, y], length, flipX, flipY]): Pair => [x * length * flipX, y * length * flipY]);

const spikyEdge = fc.tuple(pair(9), between(0, 8)).map(([[x, y], bits]): Pair => [x << bits, y << bits]);

const grid = shapes(between(1, 5).chain((reach) => several(pair(reach), 3, 14)));
const shortEdges = shapes(several(pair(2), 3, 11).map(fromEdges));
const parallelEdges = shapes(several(pair(3), 2, 6).map((edges) => fromEdges(withImages(edges, opposite))));
const mirror = shapes(several(pair(6), 2, 7).map((points) => withImages(points, mirrored)));
const threefold = shapes(
  several(pair(6), 1, 4).map((points) =>
    withImages(
      points,
      ([x, y]) => [0 - y, x - y],
      ([x, y]) => [y - x, 0 - x],
    ),
  ),
);
const fourfold = shapes(
  several(pair(6), 1, 3).map((points) =>
    withImages(
      withImages(points, ([x, y]) => [0 - y, x]),
      opposite,
    ),
  ),
);
// Two chords of a parabola are parallel whenever their ends' abscissae have equal sums.
const parabola = shapes(
  several(
    between(-6, 6).map((x): Pair => [x, x * x]),
    3,
    12,
  ),
);
// The ring is closed by one edge along each axis, so that every length is whole.
const pythagorean = shapes(
  several(pythagoreanEdge, 1, 8).map((edges) => fromEdges([...edges, [-edges.reduce((x, [dx]) => x + dx, 0), 0]])),
);
const spiky = shapes(several(spikyEdge, 4, 11).map(fromEdges));
const generic = shapes(several(pair(1000), 4, 11).map(fromEdges));

const tied = fc.oneof(grid, shortEdges, parallelEdges, mirror, threefold, fourfold, parabola, pythagorean);
export const integerPolygon = fc.oneof({ arbitrary: tied, weight: 4 }, spiky, generic);

/** x, y → ax + by + e, cx + dy + f. */
export type AffineMap = readonly [a: Fraction, b: Fraction, c: Fraction, d: Fraction, e: Fraction, f: Fraction];

export function transform(points: Polygon, [a, b, c, d, e, f]: AffineMap): Polygon {
  return points.map((point) => {
    const [x, y] = point.map(read);
    return [write(plus(plus(times(a, x), times(b, y)), e)), write(plus(plus(times(c, x), times(d, y)), f))];
  });
}

const ZERO = fraction(0);
const ONE = fraction(1);
const scaling = (x: Fraction, y = x): AffineMap => [x, ZERO, ZERO, y, ZERO, ZERO];
const mapped = (source: fc.Arbitrary<Polygon>, map: fc.Arbitrary<AffineMap>) =>
  fc.tuple(source, map).map(([points, chosen]) => transform(points, chosen));

/** Changes each coordinate by a choice of its own. */
function perturbed<T>(
  source: fc.Arbitrary<Polygon>,
  choice: fc.Arbitrary<T>,
  change: (coordinate: number | string, chosen: T) => number | string,
): fc.Arbitrary<Polygon> {
  return fc
    .tuple(source, several(fc.tuple(choice, choice), 14, 14))
    .map(([points, choices]): Polygon =>
      points.map(([x, y], i) => [change(x, choices[i % 14][0]), change(y, choices[i % 14][1])]),
    )
    .filter(hasArea);
}

const nudge = fc.constantFrom(0, 0, 0, 1, -1);
const addTo = (coordinate: number | string, amount: Fraction) => write(plus(read(coordinate), amount));
// The first exponents are where products of two, four, six and eight coordinates leave the range of doubles.
const binaryScale = fc
  .oneof(
    fc.constantFrom(-1060, -1022, -540, -512, -270, -256, -180, -135, 125, 168, 253, 509, 1000),
    between(-1060, 1000),
  )
  .map((exponent) => power(2, exponent));

/** Inputs that fit in a few machine words, by the difficulty they pose. */
export const families: Record<string, fc.Arbitrary<Polygon>> = {
  'small grids': grid,
  'short edges': shortEdges,
  'parallel edges': parallelEdges,
  'parallel chords': parabola,
  'mirror symmetry': mirror,
  'rotational symmetry': fc.oneof(threefold, fourfold),
  'Pythagorean edges': pythagorean,
  'spiky shapes': spiky,
  'general position': generic,
  slivers: mapped(
    integerPolygon,
    fc.tuple(between(10, 44), between(-3, 3)).map(([bits, tilt]): AffineMap => {
      const long = power(2, bits);
      return [long, ONE, plus(long, fraction(2 * tilt + 1)), ONE, ZERO, ZERO];
    }),
  ),
  'one-ulp nudges': perturbed(
    tied,
    nudge,
    (x, steps) => (x === 0 ? steps * 2 ** -53 : stepOutward(Number(x), steps)) + 0,
  ),
  'rounded tenths': tied.map((points): Polygon => points.map(([x, y]) => [x / 10 + 0.3, y / 10 - 0.7])).filter(hasArea),
  'rounded small and large multiples': fc
    .tuple(tied, fc.constantFrom(1e-8, 1e-6, 1e-4, 1e-3, 1e10 / 3, 1e15 / 7))
    .map(([points, factor]): Polygon => points.map(([x, y]) => [x * factor + 0, y * factor + 0]))
    .filter(hasArea),
  '1e-40 nudges': perturbed(tied, nudge, (x, steps) => addTo(x, read(`${steps}e-40`))),
  decimals: mapped(
    integerPolygon,
    fc.tuple(between(1, 25), pair(10 ** 6)).map(([places, [x, y]]): AffineMap => {
      const unit = power(10, -places);
      return [unit, ZERO, ZERO, unit, fraction(x, 1000), fraction(y, 1000)];
    }),
  ),
  'tied fractions': mapped(
    tied,
    fc.tuple(between(3, 99), between(3, 99)).map(([p, q]) => scaling(fraction(1, p), fraction(1, q))),
  ),
  'unrelated denominators': perturbed(integerPolygon, fc.tuple(nudge, between(2, 10 ** 9)), (x, [n, d]) =>
    addTo(x, fraction(n, d)),
  ),
  'huge offsets': mapped(
    integerPolygon,
    fc
      .tuple(fc.constantFrom(power(2, 30), power(2, 52), power(2, 53), power(10, 15), power(10, 30)), pair(1))
      .map(([offset, [x, y]]): AffineMap => [
        ONE,
        ZERO,
        ZERO,
        ONE,
        times(offset, fraction(x)),
        times(offset, fraction(y)),
      ]),
  ),
};

/** Inputs whose exact arithmetic runs to thousands of bits. */
export const extremeFamilies: Record<string, fc.Arbitrary<Polygon>> = {
  'scales from 2^-1060 to 2^1000': mapped(
    integerPolygon,
    binaryScale.map((scale) => scaling(scale)),
  ),
  'a scale for each axis': mapped(
    tied,
    fc.tuple(binaryScale, binaryScale).map(([x, y]) => scaling(x, y)),
  ),
  'mixed scales': perturbed(grid, fc.oneof(fc.constant(ONE), binaryScale), (x, scale) => write(times(read(x), scale))),
  'subnormal nudges': perturbed(grid, nudge, (x, steps) => (x === 0 ? steps * Number.MIN_VALUE + 0 : x)),
  'decimals beyond the doubles': mapped(
    tied,
    fc.constantFrom(-400, -325, -320, 308, 400).map((exponent) => scaling(power(10, exponent))),
  ),
};

export const moderatePolygon = fc.oneof(...Object.values(families));
export const anyPolygon = fc.oneof(
  { arbitrary: moderatePolygon, weight: 7 },
  fc.oneof(...Object.values(extremeFamilies)),
);

const entry = fc.tuple(between(-5, 5), between(1, 4)).map(([n, d]) => fraction(n, d));

export const affineMap: fc.Arbitrary<AffineMap> = fc
  .tuple(entry, entry, entry, entry, entry, entry)
  .filter(([a, b, c, d]) => a[0] * d[0] * b[1] * c[1] !== b[0] * c[0] * a[1] * d[1]);

export const similarity = fc
  .tuple(entry, entry, entry, entry, fc.constantFrom(1, -1))
  .filter(([a, c]) => a[0] !== 0n || c[0] !== 0n)
  .map(([a, c, e, f, flip]): AffineMap => [a, times(c, fraction(-flip)), c, times(a, fraction(flip)), e, f]);

/** The same ring from another start, in either direction. */
export function relabel<T>(points: readonly T[], start: number, reversed: boolean): T[] {
  const rotated = points.map((_, i) => points[(i + start) % points.length]);
  return reversed ? rotated.reverse() : rotated;
}

export const relabelled = (source: fc.Arbitrary<Polygon>) =>
  fc.tuple(source, fc.nat(13), fc.boolean()).map((choice) => relabel(...choice));

const sample = (n: number, at: (i: number) => Pair) => Array.from({ length: n }, (_, i) => at(i));
const onCircle = (angle: number): Pair => [Math.cos(angle), Math.sin(angle)];

/** Polygons of about n vertices. */
export const largeShapes: Record<string, (n: number) => Polygon> = {
  'regular polygon': (n) => sample(n, (i) => onCircle((2 * Math.PI * i) / n)),
  'half disc': (n) => sample(n, (i) => onCircle((Math.PI * i) / (n - 1))),
  'quarter disc': (n) => [[0, 0], ...sample(n - 1, (i) => onCircle((Math.PI * i) / (2 * n - 4)))],
  parabola: (n) => sample(n, (i) => [i, i * i]),
  'centrally symmetric lens': (n) => {
    const reach = n >> 2;
    return withImages(
      sample(2 * reach, (i) => [i - reach, (i - reach) ** 2 - reach ** 2]),
      opposite,
    );
  },
};

export const largePolygon: fc.Arbitrary<Polygon> = fc.oneof(
  shapes(several(pair(9), 90, 300).map(fromEdges)),
  shapes(several(pair(10 ** 6), 50, 299).map(fromEdges)),
  shapes(several(spikyEdge, 80, 300).map(fromEdges)),
  shapes(several(pair(12), 35, 150).map((edges) => fromEdges(withImages(edges, opposite)))),
);

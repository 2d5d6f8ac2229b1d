// Each filter against exact arithmetic, on inputs bisected towards a zero of its predicate.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { adaptiveKernel, floatKernel, Rational, rationalKernel } from '../../src/index.js';
import { readPoints } from '../../src/polygon/read-points.js';
import { AdaptivePointTests, RationalPointTests } from '../../src/predicates/point-tests.js';

const COUNT = 9;
const ringOf = (values) => {
  const points = Array.from({ length: COUNT }, (_, i) => [values[2 * i], values[2 * i + 1]]);
  return readPoints(points, undefined).ring(Int32Array.from(points.keys()));
};

// These are identities in the coordinates, so the points need not be in convex position.
const calls = {
  chase: [0, 4],
  chordCrossEdge: [4, 7, 0],
  apexBeyondCorner: [1, 3, 6, 3, 6],
  midpointAhead: [0, 1, 3, 6],
  areaGain: [0, 3, 6],
  perimeterGain: [0, 3, 6],
  compareInscribed: [1, 3, 6, 2, 5, 8],
  compareEnclosing: [2, 8, 14, 4, 10, 16],
  'compareEnclosing, of wedges': [2, 7, 13, 4, 9, 15],
  compareFlushArea: [0, 3, 6, 2, 5, 8],
  compareFlushPerimeter: [0, 3, 6, 2, 5, 8],
};

// The filter for whole triangles needs them finite, so these start from a polygon.
const ROUND = Array.from({ length: 2 * COUNT }, (_, i) =>
  (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / COUNT),
);

const unit = fc.noBias(fc.integer({ min: -(2 ** 52), max: 2 ** 52 })).map((value) => value / 2 ** 52);
const layout = fc.record({
  base: fc.array(unit, { minLength: 2 * COUNT, maxLength: 2 * COUNT }),
  scale: fc.constantFrom(1, 1, 2 ** -12, 2 ** -29, 2 ** 61, 2 ** -600, 2 ** 900),
  thinness: fc.constantFrom(1, 1, 2 ** -20, 2 ** -500),
  offset: fc.constantFrom(0, 0, 1000),
  shortness: fc.constantFrom(1, 2 ** -15, 2 ** -30),
  isRound: fc.boolean(),
});

/** Points 3m + 1 and 3m + 2 huddle round point 3m, as neighbours on a large polygon do. */
function coordinates({ base, scale, thinness, offset, shortness, isRound }) {
  return base.map((value, i) => {
    const leader = base[i - (i % 6) + (i % 2)];
    const placed = isRound ? ROUND[i] + value / 2 ** 20 : i % 6 < 2 ? value : leader + shortness * value;
    return scale * (i % 2 ? thinness * placed : placed + offset);
  });
}

const numberKinds = {
  doubles: { from: (value) => value, middle: (low, high) => low / 2 + high / 2, steps: 64 },
  'fractions that are not doubles': {
    from: (value) => Rational.fromNumber(value).mul(Rational.of(1000n, 1001n)),
    middle: (low, high) => low.add(high).mul(Rational.of(1n, 2n)),
    steps: 125,
  },
};

/** Moves point 1 along x towards a change of `exactSign`, and shows `visit` every position on the way. */
function bisect(given, kind, exactSign, visit) {
  const values = coordinates(given).map(kind.from);
  const at = (x) => ringOf(values.with(2, x));
  let [low, high] = (given.isRound ? [ROUND[2] - 0.01, ROUND[2] + 0.01] : [-2, 2]).map((x) =>
    kind.from(given.scale * (given.offset + x)),
  );
  const lowSign = exactSign(at(low));
  fc.pre(lowSign * exactSign(at(high)) < 0);
  for (let step = 0; step < kind.steps; step++) {
    const middle = kind.middle(low, high);
    const ring = at(middle);
    const sign = exactSign(ring);
    visit(ring, sign);
    if (sign === lowSign) low = middle;
    else high = middle;
  }
}

describe.each(Object.entries(numberKinds))('near zero, on %s', (kindName, kind) => {
  test.each(Object.entries(calls))('%s has the exact sign', (name, indices) => {
    const [predicate] = name.split(',');
    const precisions = new Set();
    let floatErrors = 0;
    const property = fc.property(layout, (given) =>
      bisect(
        given,
        kind,
        (ring) => rationalKernel.bind(ring).sign(predicate, indices),
        (ring, sign) => {
          const adaptive = adaptiveKernel.bind(ring);
          expect(adaptive.sign(predicate, indices)).toBe(sign);
          precisions.add(adaptive.precision);
          if (given.scale === 1 && floatKernel.bind(ring).sign(predicate, indices) !== sign) floatErrors++;
        },
      ),
    );
    fc.assert(property, { numRuns: Number(process.env.RUNS ?? 25) });
    // The inputs were hard enough to defeat doubles, and to reach what stands behind the filter.
    expect(floatErrors).toBeGreaterThan(0);
    expect(precisions).toContain('expansion');
    if (kindName !== 'doubles') expect(precisions).toContain('bigint');
  });

  test("the hull's turn has the exact sign", () => {
    const property = fc.property(layout, (given) =>
      bisect(
        given,
        kind,
        (ring) => new RationalPointTests(ring).turn(0, 1, 2),
        (ring, sign) => expect(new AdaptivePointTests(ring).turn(0, 1, 2)).toBe(sign),
      ),
    );
    fc.assert(property, { numRuns: 50 });
  });

  test('a ring passes its filter only while it is strictly convex', () => {
    const outcomes = new Set();
    const property = fc.property(layout, (given) => {
      const values = coordinates({ ...given, isRound: true }).map(kind.from);
      let [low, high] = [0.3, ROUND[2]].map((x) => kind.from(given.scale * (given.offset + x)));
      for (let step = 0; step < kind.steps; step++) {
        const middle = kind.middle(low, high);
        const ring = ringOf(values.with(2, middle));
        const isConvex = new RationalPointTests(ring).turn(0, 1, 2) > 0;
        const passes = new AdaptivePointTests(ring).plainRing() !== undefined;
        outcomes.add(`${isConvex} ${passes}`);
        if (isConvex) high = middle;
        else low = middle;
      }
    });
    fc.assert(property, { numRuns: 50 });
    expect([...outcomes].sort()).toEqual(['false false', 'true false', 'true true']);
  });
});

// A bound of another degree than its predicate would be right at one scale and too small at others.
test.each(Object.entries(calls))('the filter for %s accepts the same inputs at every scale', (name, indices) => {
  const [predicate] = name.split(',');
  const outcome = (ring) => {
    const adaptive = adaptiveKernel.bind(ring);
    return [adaptive.sign(predicate, indices), adaptive.precision === 'float'];
  };
  const property = fc.property(layout, (given) =>
    bisect(
      { ...given, scale: 1, thinness: 1, offset: 0, shortness: 1 },
      numberKinds.doubles,
      (ring) => adaptiveKernel.bind(ring).sign(predicate, indices),
      (ring) => {
        for (const scale of [2 ** -27, 2 ** -8, 2 ** 50]) {
          expect(outcome(ringOf(ring.nearest.map((value) => value * scale)))).toEqual(outcome(ring));
        }
      },
    ),
  );
  fc.assert(property, { numRuns: 12 });
});

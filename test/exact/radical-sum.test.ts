import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RadicalSum, Rational } from '../../src/index.js';
import { fraction, negate, power, times } from '../support/fraction.js';
import { asSum, compareSums, enclose, readSum, type RootSum, signOfSum } from '../support/root-sum.js';
import { isNearest, isNearestDecimal } from '../support/rounding.js';

const { sqrt, from } = RadicalSum;
const LARGE_PRIME = 2n ** 61n - 1n;

const coefficient = fc.tuple(fc.bigInt(-6n, 6n), fc.bigInt(1n, 4n));
const radicand = fc.oneof(
  fc.tuple(fc.bigInt(0n, 18n), fc.constantFrom(1n, 1n, 2n, 9n)),
  fc.tuple(
    fc.constantFrom(1n, 2n, 3n).map((n) => n * LARGE_PRIME ** 2n),
    fc.constant(1n),
  ),
  fc.tuple(fc.bigInt(1n, 2n ** 130n), fc.bigInt(1n, 2n ** 70n)),
);
const terms: fc.Arbitrary<RootSum> = fc.array(fc.tuple(coefficient, radicand), { maxLength: 4 });

/** Sums from which a close approximation has been taken, so that their leading bits cancel. */
const cancelling: fc.Arbitrary<RootSum> = fc
  .tuple(terms, fc.integer({ min: 40, max: 600 }), fc.nat(1))
  .map(([sum, bits, end]) => [...sum, ...asSum(negate(enclose(sum, bits)[end]))]);

const scaled: fc.Arbitrary<RootSum> = fc
  .tuple(fc.oneof(terms, cancelling), fc.constantFrom(0, 0, -1070, -1025, 1020))
  .map(([sum, shift]) => sum.map(([factor, under]) => [times(factor, power(2, shift)), under]));

const build = (sum: RootSum) =>
  sum.reduce(
    (total, [factor, under]) => total.add(sqrt(Rational.of(...under)).mul(from(Rational.of(...factor)))),
    from(0n),
  );
const radicalSum = terms.map(build);

describe('arithmetic', () => {
  it('obeys the laws of an ordered ring', () => {
    const property = fc.property(radicalSum, radicalSum, radicalSum, (a, b, c) => {
      const identities = [
        [a.add(b), b.add(a)],
        [a.mul(b), b.mul(a)],
        [a.add(b).add(c), a.add(b.add(c))],
        [a.mul(b).mul(c), a.mul(b.mul(c))],
        [a.mul(b.add(c)), a.mul(b).add(a.mul(c))],
        [a.sub(b), a.add(b.neg())],
      ];
      for (const [left, right] of identities) expect(left.equals(right)).toBe(true);
      expect(a.add(c).compare(b.add(c))).toBe(a.compare(b));
      expect(a.mul(c).compare(b.mul(c))).toBe(a.compare(b) * c.sign() + 0);
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('multiplies term by term', () => {
    const property = fc.property(terms, terms, (x, y) => {
      const product: RootSum = x.flatMap(([a, r]) => y.map(([b, s]) => [times(a, b), times(r, s)] as const));
      return compareSums(readSum(String(build(x).mul(build(y)))), product) === 0;
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('refuses the root of a negative number', () => {
    expect(() => sqrt(-1n)).toThrow(RangeError);
    expect(() => sqrt(Rational.of(1n, -2n))).toThrow(RangeError);
  });
});

describe('the sign', () => {
  it('is exact however many bits cancel', () => {
    fc.assert(
      fc.property(scaled, (sum) => build(sum).sign() === signOfSum(sum)),
      { numRuns: 500 },
    );
  });

  it('is zero when square factors move out from under the roots', () => {
    const property = fc.property(terms, fc.bigInt(2n, 2n ** 80n), (sum, k) => {
      const disguised = build(sum.map(([a, r]) => [times(a, fraction(1n, k)), times(r, fraction(k * k))]));
      const hair = from(Rational.of(1n, 10n ** 300n));
      expect([disguised.sub(hair), disguised, disguised.add(hair)].map((x) => x.compare(build(sum)))).toEqual([
        -1, 0, 1,
      ]);
    });
    fc.assert(property, { numRuns: 200 });
  });

  it('sees classical identities', () => {
    expect(sqrt(2n).add(sqrt(8n)).equals(sqrt(18n))).toBe(true);
    expect(sqrt(6n).mul(sqrt(10n)).mul(sqrt(15n)).equals(from(30n))).toBe(true);
    const sum = sqrt(2n).add(sqrt(3n));
    expect(sum.mul(sum).equals(from(5n).add(sqrt(24n)))).toBe(true);
  });

  it('sees that the root is concave at 10^200', () => {
    const n = 10n ** 200n;
    expect(
      sqrt(n - 1n)
        .add(sqrt(n + 1n))
        .compare(sqrt(4n * n)),
    ).toBe(-1);
  });
});

describe('conversion', () => {
  it('gives the nearest double', () => {
    const property = fc.property(scaled, (sum) =>
      isNearest(build(sum).toNumber(), (value) => compareSums(sum, asSum(value))),
    );
    fc.assert(property, { numRuns: 500 });
  });

  it('gives correctly rounded digits', () => {
    const property = fc.property(scaled, fc.integer({ min: 1, max: 80 }), (sum, digits) =>
      isNearestDecimal(build(sum).toBig(digits).toExponential(), (value) => compareSums(sum, asSum(value)), digits),
    );
    fc.assert(property, { numRuns: 300 });
    expect(sqrt(2n).toBig(30).toFixed()).toBe('1.41421356237309504880168872421');
  });

  it('ends on a tie that hides under roots, and takes it to even', () => {
    const zero = sqrt(2n * LARGE_PRIME ** 2n).sub(sqrt(2n).mul(from(LARGE_PRIME)));
    const tie = 2n ** 53n + 1n;
    expect(
      sqrt(tie * tie)
        .add(zero)
        .toNumber(),
    ).toBe(2 ** 53);
    expect(
      sqrt(tie * tie + 1n)
        .add(zero)
        .toNumber(),
    ).toBe(2 ** 53 + 2);
    expect(sqrt(625n).add(zero).toBig(1).toFixed()).toBe('20');
    expect([zero.toNumber(), zero.toBig(5).toFixed(), String(zero)]).toEqual([0, '0', '0']);
  });

  it('underflows to 0 and overflows to an infinity', () => {
    const [tiny, huge] = [sqrt(Rational.of(2n, 10n ** 700n)), sqrt(2n * 10n ** 700n)];
    expect([tiny, tiny.neg(), huge, huge.neg()].map((x) => x.toNumber())).toEqual([0, 0, Infinity, -Infinity]);
  });

  it('prints terms R or R*sqrt(N) that add up to the value', () => {
    fc.assert(
      fc.property(terms, (sum) => compareSums(readSum(String(build(sum))), sum) === 0),
      { numRuns: 300 },
    );
    expect([sqrt(9n).add(sqrt(16n)), sqrt(2n).neg()].map(String)).toEqual(['7', '-1*sqrt(2)']);
  });
});

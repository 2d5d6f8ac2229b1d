import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseNumber } from '../../src/exact/number-text.js';
import { Rational } from '../../src/index.js';
import {
  compare,
  type Fraction,
  fraction,
  minus,
  over,
  plus,
  power,
  print,
  read,
  reduce,
  times,
} from '../support/fraction.js';
import { type Format, isNearest, isNearestDecimal, stepOutward } from '../support/rounding.js';

const integer = fc.oneof(fc.bigInt(-12n, 12n), fc.bigInt(-(2n ** 200n), 2n ** 200n));
const anyFraction = fc
  .tuple(
    integer,
    integer.filter((d) => d !== 0n),
  )
  .map(([n, d]) => fraction(n, d));
const rational = anyFraction.map((value) => Rational.of(...value));
const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const check = <T>(property: fc.IProperty<T>, numRuns = 300) => fc.assert(property, { numRuns });

describe('arithmetic', () => {
  it('agrees with schoolbook fractions', () => {
    check(
      fc.property(anyFraction, anyFraction, (x, y) => {
        const [a, b] = [Rational.of(...x), Rational.of(...y)];
        expect([a.add(b), a.sub(b), a.mul(b)].map(String)).toEqual([plus(x, y), minus(x, y), times(x, y)].map(print));
        if (y[0] !== 0n) expect(String(a.div(b))).toBe(print(over(x, y)));
        expect([a.compare(b), a.equals(b), a.sign()]).toEqual([
          compare(x, y),
          compare(x, y) === 0,
          compare(x, [0n, 1n]),
        ]);
        expect([a.numerator, a.denominator]).toEqual(reduce(x));
      }),
    );
  });

  it('obeys the laws of an ordered field', () => {
    check(
      fc.property(rational, rational, rational, (a, b, c) => {
        const identities = [
          [a.add(b), b.add(a)],
          [a.mul(b), b.mul(a)],
          [a.add(b).add(c), a.add(b.add(c))],
          [a.mul(b).mul(c), a.mul(b.mul(c))],
          [a.mul(b.add(c)), a.mul(b).add(a.mul(c))],
          [a.add(a.neg()), Rational.of(0n)],
        ];
        if (b.sign() !== 0) identities.push([a.div(b).mul(b), a]);
        for (const [left, right] of identities) expect(left.equals(right)).toBe(true);
        expect(a.add(c).compare(b.add(c))).toBe(a.compare(b));
        expect(a.mul(c).compare(b.mul(c))).toBe(a.compare(b) * c.sign() + 0);
      }),
    );
  });

  it('refuses a zero denominator and a double that is not finite', () => {
    expect(() => Rational.of(1n, 0n)).toThrow(RangeError);
    expect(() => Rational.of(1n).div(Rational.of(0n))).toThrow(RangeError);
    for (const value of [NaN, Infinity, -Infinity]) expect(() => Rational.fromNumber(value)).toThrow(RangeError);
  });

  it('prints in lowest terms with the sign in front', () => {
    expect([Rational.of(14n, 2n), Rational.of(14n, -4n), Rational.of(0n, -5n)].map(String)).toEqual(['7', '-7/2', '0']);
  });
});

describe.each<[Format, (value: Rational) => number, fc.Arbitrary<number>, number, number, number]>([
  ['float64', (value) => value.toNumber(), double, 53, -1074, 1024],
  ['float32', (value) => value.toFloat32(), fc.float({ noNaN: true, noDefaultInfinity: true }), 24, -149, 128],
])('rounding to %s', (format, round, representable, precision, least, overflow) => {
  const rounded = (value: Fraction) => round(Rational.of(...value));
  const roundsCorrectly = (exact: Fraction) => isNearest(rounded(exact), (value) => compare(exact, value), format);
  const hair = power(3, -1000);

  it('returns a representable value unchanged', () => {
    check(
      fc.property(representable, (value) => {
        expect(String(Rational.fromNumber(value))).toBe(print(read(value)));
        expect(round(Rational.fromNumber(value))).toBe(value + 0);
      }),
    );
  });

  it('is to nearest at every scale', () => {
    const exponent = fc.noBias(fc.integer({ min: least - 30, max: overflow + 30 }));
    check(
      fc.property(anyFraction, exponent, (value, shift) => roundsCorrectly(times(value, power(2, shift)))),
      2000,
    );
  });

  it('takes a tie to even, and a hair from a tie to the nearer side', () => {
    check(
      fc.property(representable, fc.constantFrom(-1, 0, 1), (value, side) => {
        const next = stepOutward(value, 1, format);
        fc.pre(Number.isFinite(next));
        const tie = times(plus(read(value), read(next)), fraction(1, 2));
        return roundsCorrectly(plus(tie, times(hair, fraction(side))));
      }),
      2000,
    );
  });

  it('underflows to 0 at half the least subnormal', () => {
    const half = power(2, least - 1);
    const values = [half, times(half, fraction(-1)), plus(half, hair), times(half, fraction(3))];
    expect(values.map(rounded)).toEqual([0, 0, 2 ** least, 2 * 2 ** least]);
  });

  it('overflows at half an ulp past the greatest value', () => {
    const tie = minus(power(2, overflow), power(2, overflow - precision - 1));
    const greatest = (2 - 2 ** (1 - precision)) * 2 ** (overflow - 1);
    expect([tie, times(tie, fraction(-1)), minus(tie, hair)].map(rounded)).toEqual([Infinity, -Infinity, greatest]);
  });
});

describe('significant digits', () => {
  it('are correctly rounded', () => {
    const decimal = fc.integer({ min: -99_999, max: 99_999 }).map((n) => fraction(5 * n));
    const digitCount = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 120 }));
    check(
      fc.property(
        fc.oneof(anyFraction, decimal),
        fc.integer({ min: -400, max: 400 }),
        digitCount,
        (x, shift, digits) => {
          const exact = times(x, power(10, shift));
          return isNearestDecimal(
            Rational.of(...exact)
              .toBig(digits)
              .toExponential(),
            (value) => compare(exact, value),
            digits,
          );
        },
      ),
      2000,
    );
  });

  it.each([
    ['2.5', 1, '2'],
    ['3.5', 1, '4'],
    ['-2.5', 1, '-2'],
    ['2.5000000000000000000001', 1, '3'],
    ['999.5', 3, '1000'],
    ['2/3', 5, '0.66667'],
    ['0', 3, '0'],
  ])('of %s, %i of them, are %s', (text, digits, expected) => {
    expect(parseNumber(text).toBig(digits).toFixed()).toBe(expected);
  });

  it.each([0, -1, 1.5, NaN])('cannot be %d in number', (digits) => {
    expect(() => Rational.of(1n, 3n).toBig(digits)).toThrow(RangeError);
  });
});

describe('parseNumber', () => {
  it('reads what a rational prints', () => {
    check(fc.property(rational, (value) => parseNumber(String(value)).equals(value)));
  });

  it('reads the shortest decimal of a double as a value that rounds back to it', () => {
    check(fc.property(double, (value) => parseNumber(String(value)).toNumber() === value));
  });

  it.each([
    ['+1.50', '3/2'],
    ['.5', '1/2'],
    ['5.', '5'],
    ['-0', '0'],
    ['010', '10'],
    ['1E+3', '1000'],
    ['-12.5e-3', '-1/80'],
    ['-6/4', '-3/2'],
    ['0x1.8p1', '3'],
    ['-0X.Ap-2', '-5/32'],
    ['0x1e3', '483'],
  ])('reads %s as %s', (text, value) => expect(String(parseNumber(text))).toBe(value));
});

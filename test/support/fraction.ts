// The oracle's own fractions. They share nothing with src/, so that one slip cannot be made on both sides of a test.

/** Numerator and positive denominator, reduced only for printing. */
export type Fraction = readonly [bigint, bigint];

export const signOf = (n: bigint) => (n > 0n ? 1 : n < 0n ? -1 : 0);
export const magnitude = (n: bigint) => (n < 0n ? -n : n);

export const fraction = (n: bigint | number, d: bigint | number = 1n): Fraction =>
  d < 0 ? [-BigInt(n), -BigInt(d)] : [BigInt(n), BigInt(d)];
export const negate = ([n, d]: Fraction): Fraction => [-n, d];
export const plus = ([a, b]: Fraction, [c, d]: Fraction): Fraction => (b === d ? [a + c, b] : [a * d + c * b, b * d]);
export const minus = (x: Fraction, y: Fraction) => plus(x, negate(y));
export const times = ([a, b]: Fraction, [c, d]: Fraction): Fraction => [a * c, b * d];
export const over = ([a, b]: Fraction, [c, d]: Fraction) => fraction(a * d, b * c);
export const compare = ([a, b]: Fraction, [c, d]: Fraction) => signOf(b === d ? a - c : a * d - c * b);

export const power = (base: number, exponent: number): Fraction =>
  exponent < 0 ? [1n, BigInt(base) ** BigInt(-exponent)] : [BigInt(base) ** BigInt(exponent), 1n];

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return magnitude(a);
}

export function reduce([n, d]: Fraction): Fraction {
  const divisor = gcd(n, d);
  return [n / divisor, d / divisor];
}

export function print(value: Fraction): string {
  const [n, d] = reduce(value);
  return d === 1n ? `${n}` : `${n}/${d}`;
}

/** The exact value of a double, a decimal or `p/q`. */
export function read(value: number | string): Fraction {
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is no fraction`);
    let doublings = 0;
    for (; !Number.isInteger(value); value *= 2) doublings++;
    return [BigInt(value), 1n << BigInt(doublings)];
  }
  if (value.includes('/')) {
    const [n, d] = value.split('/').map(BigInt);
    return fraction(n, d);
  }
  const [digits, exponent = '0'] = value.split('e');
  const [whole, places = ''] = digits.split('.');
  return times(fraction(BigInt(whole + places)), power(10, Number(exponent) - places.length));
}

/** A double where one holds the value, else a decimal where one does, else `p/q`. */
export function write(value: Fraction): number | string {
  const [n, d] = reduce(value);
  const twos = d.toString(2).length - 1;
  const double = Number(n) * 2 ** -twos;
  if (Number.isFinite(double) && compare(read(double), [n, d]) === 0) return double;
  const places = String(d).length * 4;
  const [shift] = power(10, places);
  if (shift % d !== 0n) return `${n}/${d}`;
  const digits = String((n * shift) / d);
  const trimmed = digits.replace(/0+$/, '');
  return `${trimmed}e${digits.length - trimmed.length - places}`;
}

// Correct rounding, checked by its definition: the exact value lies between the midpoints to the result's neighbours.
import { type Fraction, fraction, magnitude, minus, negate, plus, power, read, times } from './fraction.js';

/** The sign of the exact value minus the given one. */
export type Comparison = (value: Fraction) => number;

const view = new DataView(new ArrayBuffer(8));
const formats = {
  float64: {
    overflow: power(2, 1024),
    toBits: (value: number) => (view.setFloat64(0, value), view.getBigUint64(0)),
    fromBits: (bits: bigint) => (view.setBigUint64(0, bits), view.getFloat64(0)),
  },
  float32: {
    overflow: power(2, 128),
    toBits: (value: number) => (view.setFloat32(0, value), BigInt(view.getUint32(0))),
    fromBits: (bits: bigint) => (view.setUint32(0, Number(bits)), view.getFloat32(0)),
  },
};
export type Format = keyof typeof formats;

const middle = (x: Fraction, y: Fraction) => times(plus(x, y), fraction(1, 2));

/** The number that lies `steps` places further from zero. */
export function stepOutward(value: number, steps: number, format: Format = 'float64'): number {
  if (value === 0) return steps * formats[format].fromBits(1n);
  return formats[format].fromBits(formats[format].toBits(value) + BigInt(steps));
}

export function isNearest(result: number, exactMinus: Comparison, format: Format = 'float64'): boolean {
  if (result < 0) return isNearest(-result, (value) => -exactMinus(negate(value)), format);
  const { overflow, toBits, fromBits } = formats[format];
  const bits = toBits(Math.abs(result));
  if (fromBits(bits) !== result) return false;
  const valueOf = (pattern: bigint): Fraction =>
    pattern < 0n ? negate(valueOf(-pattern)) : fromBits(pattern) === Infinity ? overflow : read(fromBits(pattern));
  const margin = bits % 2n === 0n ? 0 : 1;
  return (
    exactMinus(middle(valueOf(bits - 1n), valueOf(bits))) >= margin &&
    (result === Infinity || exactMinus(middle(valueOf(bits), valueOf(bits + 1n))) <= -margin)
  );
}

/** Whether a decimal in exponential form is the exact value to that many significant digits, ties going to even. */
export function isNearestDecimal(text: string, exactMinus: Comparison, digits: number): boolean {
  if (text.startsWith('-')) return isNearestDecimal(text.slice(1), (value) => -exactMinus(negate(value)), digits);
  const value = read(text);
  if (value[0] === 0n) return exactMinus(value) === 0;
  const unit = power(10, Number(text.split('e')[1]) - digits + 1);
  const [n, d] = [value[0] * unit[1], value[1] * unit[0]];
  if (n % d !== 0n) return false;
  const count = magnitude(n / d);
  // Just below a power of ten the decimals are ten times as dense.
  const isPowerOfTen = count === power(10, digits - 1)[0];
  const below = minus(value, isPowerOfTen ? times(unit, fraction(1, 10)) : unit);
  const margin = count % 2n === 0n ? 0 : 1;
  return (
    exactMinus(middle(below, value)) >= (isPowerOfTen ? 0 : margin) &&
    exactMinus(middle(value, plus(value, unit))) <= -margin
  );
}

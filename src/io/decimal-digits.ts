import type { Triangle } from '../algorithms/triangle.js';

/** A rational or a sum of square roots. */
export type ExactValue = Triangle['exact']['area' | 'perimeter'];

/** The value correctly rounded to exactly `digits` significant digits, trailing zeros included. */
export function decimalDigits(value: ExactValue, digits: number): string {
  return value.toBig(digits).toPrecision(digits);
}

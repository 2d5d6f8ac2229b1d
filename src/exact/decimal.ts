import Big from 'big.js';
import { binaryExponent, divideToNearest } from './binary.js';
import { abs } from './integers.js';

// big.js keeps its settings on the constructor, so ours is apart from the caller's.
const Decimal = Big();

/** A fraction with a positive denominator, rounded once to `digits` significant digits, ties to even. */
export function roundToDecimal(numerator: bigint, denominator: bigint, digits: number): Big {
  if (!Number.isSafeInteger(digits) || digits < 1) throw new RangeError('digits must be a positive integer');
  if (numerator === 0n) return new Decimal(0);
  const size = abs(numerator);
  const limit = 10n ** BigInt(digits);
  // The estimate of the last digit's place errs low, and is raised until no more than `digits` digits remain.
  for (let place = Math.floor(binaryExponent(size, denominator) * Math.log10(2)) - digits; ; place++) {
    const power = 10n ** BigInt(Math.abs(place));
    const [top, bottom] = place >= 0 ? [size, denominator * power] : [size * power, denominator];
    if (top < limit * bottom)
      return new Decimal(`${numerator < 0n ? '-' : ''}${divideToNearest(top, bottom)}e${place}`);
  }
}

/** Whether a value is a `Big`. The caller's may come from another copy of big.js, so `instanceof` will not do. */
export function isBig(value: unknown): value is Big {
  const big = value as Partial<Big> | null | undefined;
  return Array.isArray(big?.c) && typeof big.e === 'number' && typeof big.toExponential === 'function';
}

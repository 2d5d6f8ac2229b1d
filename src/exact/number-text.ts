import { InputError, quote } from './input-error.js';
import { Rational } from './rational.js';

/** The most digits in one run, and the largest decimal exponent. The exact decimal of any double is far within both. */
export const MAX_DIGITS = 5000;
export const MAX_EXPONENT = 5000;

// A binary exponent may reach about as far as a decimal one.
const BINARY_PER_DECIMAL = 4;

const DECIMAL = /^([+\-−]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+\-−]?\d+))?$/i;
const FRACTION = /^([+\-−]?\d+)\/([+\-−]?\d+)$/;
const HEX_FLOAT = /^([+\-−]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+\-−]?\d+))?$/i;
const NOT_FINITE = /^[+\-−]?(?:nan|inf|infinity|∞)$/i;
const SHORT_DECIMAL = /^[+-]?(?:\d{1,99}(?:\.\d{0,99})?|\.\d{1,99})(?:[eE][+-]?\d{1,3})?$/;

/** Whether the text is a decimal within every limit, which `Number` reads too. Most input is. */
export function isShortDecimal(text: string): boolean {
  return SHORT_DECIMAL.test(text);
}

/** A count of decimal places that is enough to write a short decimal without an exponent. */
export function decimalPlaces(text: string): number {
  const mark = Math.max(text.indexOf('e'), text.indexOf('E'));
  const point = text.indexOf('.');
  const written = point < 0 ? 0 : (mark < 0 ? text.length : mark) - point - 1;
  return mark < 0 ? written : Math.max(0, written - Number(text.slice(mark + 1)));
}

/** Whether the text has the syntax of a number, whatever its size. */
export function isNumberText(text: string): boolean {
  return DECIMAL.test(text) || FRACTION.test(text) || HEX_FLOAT.test(text);
}

/** Throws what `parseNumber` would, at little cost for a short decimal. */
export function checkNumber(text: string): void {
  if (!isShortDecimal(text)) parseNumber(text);
}

/** The exact value of a decimal, a fraction `p/q` or a hex float. Errors name the cause; the caller adds the place. */
export function parseNumber(text: string, maxDigits: number = MAX_DIGITS): Rational {
  const integer = (digits: string, prefix: string = ''): bigint => {
    if (digits.length > maxDigits) throw new InputError('limit', `${quote(text)} has more than ${maxDigits} digits`);
    return BigInt(prefix + digits.replace('−', '-'));
  };
  const exponent = (digits: string | undefined, limit: number): number => {
    const value = Number(digits?.replace('−', '-') ?? 0);
    if (Math.abs(value) > limit) throw new InputError('limit', `the exponent of ${quote(text)} is beyond ±${limit}`);
    return value;
  };

  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole, places = '', power] = decimal;
    return scaled(sign, integer(whole + places), 10n, exponent(power, MAX_EXPONENT) - places.length);
  }
  const fraction = FRACTION.exec(text);
  if (fraction) {
    const denominator = integer(fraction[2]);
    if (denominator === 0n) throw new InputError('zero-denominator', `${quote(text)} has a zero denominator`);
    return Rational.of(integer(fraction[1]), denominator);
  }
  const hex = HEX_FLOAT.exec(text);
  if (hex) {
    const [, sign, whole, places = '', power] = hex;
    const shift = exponent(power, BINARY_PER_DECIMAL * MAX_EXPONENT) - 4 * places.length;
    return scaled(sign, integer(whole + places, '0x'), 2n, shift);
  }
  if (NOT_FINITE.test(text)) throw new InputError('not-finite', `${quote(text)} is not a finite number`);
  throw new InputError('not-a-number', `${quote(text)} is not a number`);
}

function scaled(sign: string, digits: bigint, base: bigint, exponent: number): Rational {
  const signed = sign === '' || sign === '+' ? digits : -digits;
  const power = base ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? Rational.of(signed * power) : Rational.of(signed, power);
}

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

// The language promises that `Number` rounds correctly up to this many significant digits.
const TRUSTED_DIGITS = 20;
const SHORT_LENGTH = 64;
const POWERS_OF_TEN = Array.from({ length: SHORT_LENGTH }, (_, exponent) => 10n ** BigInt(exponent));
const SHORT_EXPONENT = /^[eE][+-]?\d{1,3}$/;
const [PLUS, MINUS, POINT, ZERO, NINE] = [...'+-.09'].map((character) => character.charCodeAt(0));

/**
 * For a short decimal, which is within every limit and which `Number` rounds correctly, a count of decimal places
 * that is enough to write it without an exponent. For any other text, -1. Most input is short, so this is the fast path.
 */
export function shortDecimalPlaces(text: string): number {
  if (text.length === 0 || text.length > SHORT_LENGTH) return -1;
  const start = text.charCodeAt(0) === MINUS || text.charCodeAt(0) === PLUS ? 1 : 0;
  let significant = 0;
  let point = -1;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code >= ZERO && code <= NINE) significant += significant > 0 || code !== ZERO ? 1 : 0;
    else if (code === POINT && point < 0) point = end;
    else break;
  }
  if (end - start === (point < 0 ? 0 : 1) || significant > TRUSTED_DIGITS) return -1;
  const places = point < 0 ? 0 : end - point - 1;
  if (end === text.length) return places;
  return SHORT_EXPONENT.test(text.slice(end)) ? Math.max(0, places - Number(text.slice(end + 1))) : -1;
}

/** Whether the text has the syntax of a number, whatever its size. */
export function isNumberText(text: string): boolean {
  return DECIMAL.test(text) || FRACTION.test(text) || HEX_FLOAT.test(text);
}

/** Throws what `parseNumber` would, at little cost for a short decimal. */
export function checkNumber(text: string): void {
  if (shortDecimalPlaces(text) < 0) parseNumber(text);
}

/** The exact value of a decimal, a fraction `p/q` or a hex float. Errors name the cause; the caller adds the place. */
export function parseNumber(
  text: string,
  maxDigits: number = MAX_DIGITS,
  maxExponent: number = MAX_EXPONENT,
): Rational {
  // A plain decimal needs no pattern. Near-ties among decimals ask for many of them.
  const plainPlaces = maxDigits >= SHORT_LENGTH && !/e/i.test(text) ? shortDecimalPlaces(text) : -1;
  if (plainPlaces >= 0) return Rational.of(BigInt(text.replace('.', '')), POWERS_OF_TEN[plainPlaces]);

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
    return scaled(sign, integer(whole + places), 10n, exponent(power, maxExponent) - places.length);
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
    const shift = exponent(power, BINARY_PER_DECIMAL * maxExponent) - 4 * places.length;
    return scaled(sign, integer(whole + places, '0x'), 2n, shift);
  }
  if (NOT_FINITE.test(text)) throw new InputError('not-finite', `${quote(text)} is not a finite number`);
  throw new InputError('not-a-number', `${quote(text)} is not a number`);
}

function scaled(sign: string, digits: bigint, base: bigint, exponent: number): Rational {
  const signed = sign === '' || sign === '+' ? digits : -digits;
  const size = Math.abs(exponent);
  const power = (base === 10n && POWERS_OF_TEN[size]) || base ** BigInt(size);
  return exponent >= 0 ? Rational.of(signed * power) : Rational.of(signed, power);
}

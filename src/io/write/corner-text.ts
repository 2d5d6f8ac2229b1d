/**
 * The shortest decimal that reads back as this very number, as a double or, if it is one, as a float32. Beyond the
 * safe integers it gets an exponent: padded with zeros, it would pass for an exact integer.
 */
export function cornerText(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

import { InputError } from '../exact/input-error.js';

/** The most points in one polygon. */
export const MAX_POINTS = 2_000_000;

/** The deepest nesting of brackets. */
export const MAX_NESTING = 64;

/** The most characters in one number, word or quoted string. */
export const MAX_TOKEN_LENGTH = 1_000_000;

/** The most characters in one line of a table or a count-first file. */
export const MAX_LINE_LENGTH = 64_000_000;

/** The most characters that are held whole: one polygon's text, or a file of claims or certificates. */
export const MAX_TEXT_LENGTH = 128_000_000;

/** The most columns in a table. A spreadsheet has no more. */
export const MAX_COLUMNS = 16_384;

/** The error for `subject`, such as "the line", having more than `limit` of `unit`. */
export function overLimit(subject: string, limit: number, unit: string, line?: number): InputError {
  return new InputError('limit', `${subject} has more than ${limit} ${unit}, which is the limit`, { line });
}

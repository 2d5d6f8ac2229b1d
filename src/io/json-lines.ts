import { parse } from 'lossless-json';
import { InputError } from '../exact/input-error.js';
import { checkNumber } from '../exact/number-text.js';
import { placed, type EmitRecord, type FormatReader, type PolygonRecord, type TextPoint } from './polygon-record.js';
import { printable } from './printable.js';

const LONGEST_PARSER_MESSAGE = 160;

/** Parses JSON, leaving each number as the string of its digits. */
function parseKeepingDigits(text: string): unknown {
  try {
    return parse(text, null, (digits) => digits);
  } catch (error) {
    // The parser recurses, so deep nesting overflows the stack.
    if (!(error instanceof SyntaxError)) throw new InputError('limit', 'the JSON is nested too deeply');
    const cause = printable(error.message.slice(0, LONGEST_PARSER_MESSAGE));
    throw new InputError('bad-json', `not one whole JSON value: ${cause}`);
  }
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (typeof value === 'string') return 'a single value';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function checkPoint(point: unknown): asserts point is TextPoint {
  if (!Array.isArray(point) || point.length !== 2) {
    throw new InputError('bad-point', `expected a pair [x, y], but found ${describe(point)}`);
  }
  for (const coordinate of point) {
    if (typeof coordinate !== 'string') {
      throw new InputError('not-a-number', `expected a number, but found ${describe(coordinate)}`);
    }
    checkNumber(coordinate);
  }
}

function readPoints(points: unknown): TextPoint[] {
  if (!Array.isArray(points)) {
    throw new InputError('bad-json', 'expected an array of [x, y] pairs, or an object with one under "points"');
  }
  if (points.length === 0) throw new InputError('empty', 'the polygon has no points');
  return points.map((point: unknown, index) => {
    try {
      checkPoint(point);
      return point;
    } catch (error) {
      throw placed(error, { index });
    }
  });
}

function readName(name: unknown): string | null {
  if (name === undefined || name === null) return null;
  if (typeof name === 'string') return name;
  throw new InputError('bad-json', `expected text for "name", but found ${describe(name)}`);
}

function readLine(text: string, line: number): PolygonRecord {
  let name: string | null = null;
  try {
    const value = parseKeepingDigits(text);
    const fields = (Array.isArray(value) ? { points: value } : (value ?? {})) as { name?: unknown; points?: unknown };
    name = readName(fields.name);
    return { name, points: readPoints(fields.points), place: { line } };
  } catch (error) {
    return { name, error: placed(error, { line }) };
  }
}

/** Reads one polygon from each line: `{"name": …, "points": […]}`, or the array of pairs alone. */
export function jsonLinesReader(emit: EmitRecord): FormatReader {
  return { line: (text, line) => emit(readLine(text, line)), end: () => {} };
}

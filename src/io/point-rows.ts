import { InputError, quote } from '../exact/input-error.js';
import { checkNumber } from '../exact/number-text.js';
import { placed, type PolygonRecord, type TextPoint } from './polygon-record.js';

/** The line without its `#` comment and the white space around it. */
export function withoutComment(text: string): string {
  const comment = text.search(/\s#/);
  return (comment < 0 ? text : text.slice(0, comment)).trim();
}

const TWO_FIELDS = /^(\S+)\s+(\S+)(?:\s+#|\s*$)/;

function readPoint(text: string): TextPoint {
  const match = TWO_FIELDS.exec(text);
  if (match === null || match[2].startsWith('#')) {
    throw new InputError('bad-point', `expected two numbers, x and y, but found ${quote(withoutComment(text))}`);
  }
  checkNumber(match[1]);
  checkNumber(match[2]);
  return [match[1], match[2]];
}

/** The `x y` rows of one polygon. The first bad row spoils it, and later rows are only counted. */
export class PointRows {
  count = 0;
  private readonly points: TextPoint[] = [];
  private error: InputError | null = null;

  constructor(readonly firstLine: number) {}

  add(text: string, line: number): void {
    const index = this.count++;
    if (this.error !== null) return;
    try {
      this.points.push(readPoint(text));
    } catch (error) {
      this.error = placed(error, { index, line });
    }
  }

  toRecord(): PolygonRecord {
    if (this.error !== null) return { name: null, error: this.error };
    return { name: null, points: this.points, place: { line: this.firstLine } };
  }
}

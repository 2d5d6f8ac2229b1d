import { InputError, quote } from '../exact/input-error.js';
import { PointRows, withoutComment } from './point-rows.js';
import type { EmitRecord, FormatReader, PolygonRecord } from './polygon-record.js';

/** A count and the rows between it and the next count. */
interface Block {
  countText: string;
  rows: PointRows;
}

/** Whether the line holds one integer and nothing else. */
export function isCountLine(text: string): boolean {
  return /^(?:\d+|-1)(?:\s+#|\s*$)/.test(text);
}

const declaredCount = (block: Block): number => Number(block.countText);

const isEndMark = (block: Block): boolean => declaredCount(block) <= 0 && block.rows.count === 0;

function toRecord(block: Block): PolygonRecord {
  const { countText, rows } = block;
  const record = rows.toRecord();
  if ('error' in record) return record;
  const place = { line: rows.firstLine };
  if (isEndMark(block)) {
    const message = `a count of ${quote(countText)} ends the file, but more polygons follow`;
    return { name: null, error: new InputError('bad-count', message, place) };
  }
  if (rows.count === declaredCount(block)) return record;
  const message = `the count is ${quote(countText)}, but the points after it number ${rows.count}`;
  return { name: null, error: new InputError('bad-count', message, place) };
}

/**
 * Reads many polygons, each a count and then that many `x y` lines, with an optional final 0 or -1.
 *
 * A polygon runs to the next line that holds a lone integer, whatever its count says. So a wrong count is always
 * noticed, and never pulls in the next polygon's points.
 */
export function countFirstReader(emit: EmitRecord): FormatReader {
  let current: Block | null = null;
  // A row that lost a coordinate looks like a count. So a block with too few rows waits for the next one: if the two
  // add up to its count, they are one broken polygon, and the second half must not be solved as if it were whole.
  let short: Block | null = null;

  function close(block: Block, isLast: boolean): void {
    const previous = short;
    short = null;
    if (previous !== null && previous.rows.count + 1 + block.rows.count === declaredCount(previous)) {
      // A final 0 after a polygon that is one row short reads better as a wrong count.
      if (isLast && isEndMark(block)) return emit(toRecord(previous));
      previous.rows.add(block.countText, block.rows.firstLine);
      return emit(previous.rows.toRecord());
    }
    if (previous !== null) emit(toRecord(previous));
    if (isLast && isEndMark(block)) return;
    if (!isLast && block.rows.count < declaredCount(block)) short = block;
    else emit(toRecord(block));
  }

  return {
    line(text, line) {
      if (!isCountLine(text)) return current?.rows.add(text, line);
      if (current !== null) close(current, false);
      current = { countText: withoutComment(text), rows: new PointRows(line) };
    },
    end() {
      if (current !== null) close(current, true);
    },
  };
}

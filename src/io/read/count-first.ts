import { InputError, quote } from '../../exact/input-error.js';
import { isNumberText } from '../../exact/number-text.js';
import { MAX_POINTS } from './limits.js';
import { isComment, isEmptyRow } from './line-kinds.js';
import { PointRows, withoutComment } from './point-rows.js';
import type { EmitRecord, FormatReader, PolygonRecord, ReadOptions } from './polygon-record.js';

/** A count and the rows between it and the next count. */
interface Block {
  countText: string;
  rows: PointRows;
}

/** Whether the line holds one integer and nothing else. */
export function isCountLine(text: string): boolean {
  return /^\s*(?:\d+|-1)(?:\s+#|\s*$)/.test(text);
}

const COUNT_THEN_POINTS = /^\s*(\d+)\s+(?=\S+\s+\S+\s+\S+\s+\S+\s+\S+\s+\S)/;

/** Whether the line is a whole polygon: a count of three or more, and just that many points. */
export function startsWithOwnCount(text: string): boolean {
  if (!COUNT_THEN_POINTS.test(text)) return false;
  const fields = withoutComment(text).split(/\s+/, 2 * MAX_POINTS + 2);
  return fields.length === 2 * Number(fields[0]) + 1 && fields.length >= 7 && isNumberText(fields[1]);
}

function positionsOf({ columns }: ReadOptions): number[] | undefined {
  return columns?.map((column) => {
    if (/^[1-9]\d*$/.test(column)) return Number(column) - 1;
    throw new InputError('bad-columns', `a count-first file has no column ${quote(column)}; give --columns positions`);
  });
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
 * Reads many polygons, each a count and then that many points, with an optional final 0 or -1.
 * A count above the first count is the number of polygons, or qhull's dimension.
 *
 * A polygon runs to the next line that holds a lone integer, whatever its count says. So a wrong count is always
 * noticed, and never pulls in the next polygon's points.
 */
export function countFirstReader(emit: EmitRecord, options: ReadOptions): FormatReader {
  const positions = positionsOf(options);
  let total: Block | null = null;
  let blockCount = 0;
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

  function open(countText: string, line: number): Block {
    if (current !== null && blockCount === 1 && total === null && current.rows.count === 0 && !isEndMark(current)) {
      total = current;
      blockCount = 0;
    } else if (current !== null) close(current, false);
    blockCount++;
    return (current = { countText, rows: new PointRows(line, positions) });
  }

  function finish(last: Block): void {
    const found = blockCount - (isEndMark(last) ? 1 : 0);
    const isQhull = total?.countText === '2' && found === 1;
    if (total === null || declaredCount(total) === found || isQhull) return close(last, true);
    // The first "count" may be a row that lost a coordinate.
    if (blockCount === 1 && declaredCount(total) === last.rows.count + 1) {
      short = total;
      const record = last.rows.toRecord();
      return 'error' in record ? emit(record) : close(last, true);
    }
    close(last, true);
    const message = `the count of polygons is ${quote(total.countText)}, but those after it number ${found}`;
    throw new InputError('bad-count', message, { line: total.rows.firstLine });
  }

  return {
    line(text, line) {
      if (isCountLine(text)) return void open(withoutComment(text), line);
      // Most rows start with a digit or a sign, and need neither test.
      if (!/^[\d-]/.test(text) && (isComment(text) || isEmptyRow(text))) return;
      if (positions !== undefined || !startsWithOwnCount(text)) return current?.rows.add(text, line);
      const [start, countText] = COUNT_THEN_POINTS.exec(text)!;
      open(countText, line).rows.add(text.slice(start.length), line);
    },
    end() {
      if (current !== null) finish(current);
    },
  };
}

import { InputError, quote } from '../../exact/input-error.js';
import { PointList } from './point-list.js';
import { placed, type EmitRecord } from './polygon-record.js';
import { filledWidth } from './table-cells.js';
import { candidateColumns, geometryColumn } from './table-columns.js';
import type { RowReader } from './table-points.js';
import type { Row, Sample } from './table-sample.js';
import { parseWkt } from './wkt.js';

const WKT_START =
  /^(?:SRID=\d+;\s*)?(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|TRIANGLE)[\sZM]*(?:\(|EMPTY)/i;
const WKT_POINT = /^(?:SRID=\d+;\s*)?POINT/i;
const NAME_COLUMNS = [/^name$/i, /^name[_\d]|_name$/i, /^(?:label|title|nom|nombre)$/i, /^f?id$/i];

function geometryReader(
  header: Row,
  column: number,
  separator: string,
  ofPoints: boolean,
  emit: EmitRecord,
): RowReader {
  const names = header.cells;
  const nameColumn = NAME_COLUMNS.map((pattern) => names.findIndex((name) => pattern.test(name))).find((at) => at >= 0);
  const points = new PointList();

  function geometryIn(cells: string[], text: string): ReturnType<typeof parseWkt> {
    if (filledWidth(cells) > names.length || !cells[column]) {
      throw new InputError('bad-point', `${quote(text)} does not have one geometry under ${quote(names[column])}`);
    }
    if (ofPoints && !WKT_POINT.test(cells[column])) {
      throw new InputError('bad-point', `expected a POINT like those above, but found ${quote(cells[column])}`);
    }
    return parseWkt(cells[column]);
  }

  return {
    separator,
    firstLine: header.lastLine + 1,
    row(cells, text, line) {
      if (cells[column] === names[column]) return;
      const name = (nameColumn !== undefined && cells[nameColumn]) || null;
      try {
        const geometry = geometryIn(cells, text);
        if (ofPoints) for (const [x, y] of geometry.points) points.add(x, y, line);
        else emit({ name, ...geometry, place: { line } });
      } catch (error) {
        if (ofPoints) throw placed(error, { line });
        emit({ name, error: placed(error, { line }) });
      }
    },
    end() {
      if (points.length > 0) emit({ name: null, points: points.finish(false), place: { line: header.lastLine + 1 } });
    },
  };
}

/**
 * The reader for a table with a column of WKT, or null if it has none. Each row is a polygon.
 * But a table of single points is one polygon, like a table of x and y, which is read instead if it has those too.
 */
export function geometryRows(samples: readonly Sample[], emit: EmitRecord): RowReader | null {
  // A lone column may have no separator at all, and then a tab splits nothing.
  const widest = samples
    .flatMap(({ separator, rows }) => {
      const at = rows.findIndex((row) => geometryColumn(row.cells) >= 0);
      if (at < 0) return [];
      const column = geometryColumn(rows[at].cells);
      const cells = rows.slice(at + 1).map((row) => row.cells[column] ?? '');
      const geometries = cells.filter((cell) => WKT_START.test(cell));
      return geometries.length > 0 ? [{ separator, header: rows[at], column, geometries }] : [];
    })
    .sort((a, b) => b.header.cells.length - a.header.cells.length)[0];
  if (widest === undefined) return null;
  const { separator, header, column, geometries } = widest;
  const ofPoints = geometries.every((cell) => WKT_POINT.test(cell));
  if (ofPoints && candidateColumns(header.cells, {}) !== null) return null;
  return geometryReader(header, column, separator, ofPoints, emit);
}

import { InputError, quote } from '../../exact/input-error.js';
import { WKT_START } from './line-kinds.js';
import { PointList } from './point-list.js';
import { placed, type EmitRecord } from './polygon-record.js';
import { filledWidth, splitCells } from './table-cells.js';
import { candidateColumns, geometryColumn } from './table-columns.js';
import type { RowReader } from './table-points.js';
import type { Row, Sample } from './table-sample.js';
import { parseWkt } from './wkt.js';

const WKT_POINT = /^(?:SRID=\d+;\s*)?POINT/i;
const NAME_COLUMNS = [/^name$/i, /^name[_\d]|_name$/i, /^(?:label|title|nom|nombre)$/i, /^f?id$/i];

/** A column of WKT, as one separator splits the table. */
interface GeometryColumn {
  separator: string;
  column: number;
  /** Empty if there is no header. */
  names: readonly string[];
  width: number;
  firstLine: number;
  ofPoints: boolean;
}

function geometryReader(found: GeometryColumn, emit: EmitRecord): RowReader {
  const { separator, column, names, width, firstLine, ofPoints } = found;
  const named = NAME_COLUMNS.map((pattern) => names.findIndex((name) => pattern.test(name))).find((at) => at >= 0);
  const nameColumn = names.length === 0 && column > 0 ? 0 : named;
  const where = names.length > 0 ? `under ${quote(names[column])}` : `in column ${column + 1}`;
  const points = new PointList();

  function geometryIn(cells: string[], text: string): ReturnType<typeof parseWkt> {
    if (filledWidth(cells) > width || !cells[column]) {
      throw new InputError('bad-point', `${quote(text)} does not have one geometry ${where}`);
    }
    if (ofPoints && !WKT_POINT.test(cells[column])) {
      throw new InputError('bad-point', `expected a POINT like those above, but found ${quote(cells[column])}`);
    }
    return parseWkt(cells[column]);
  }

  return {
    separator,
    firstLine,
    recovery: ofPoints
      ? undefined
      : {
          startsRow: (text) =>
            WKT_START.test((splitCells(text, separator) ?? splitCells(`${text}"`, separator))?.[column] ?? ''),
          report: (error) => emit({ name: null, error }),
        },
    row(cells, text, line) {
      if (column < names.length && cells[column] === names[column]) return;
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
      if (points.length > 0) emit({ name: null, points: points.finish(false), place: { line: firstLine } });
    },
  };
}

const geometriesIn = (rows: readonly Row[], column: number): string[] =>
  rows.map((row) => row.cells[column] ?? '').filter((cell) => WKT_START.test(cell));

function columnAt(separator: string, header: Row | undefined, body: readonly Row[], column: number): GeometryColumn {
  return {
    separator,
    column,
    names: header?.cells ?? [],
    width: (header ?? body[0]).cells.length,
    firstLine: header === undefined ? body[0].line : header.lastLine + 1,
    ofPoints: geometriesIn(body, column).every((cell) => WKT_POINT.test(cell)),
  };
}

function columnsByName({ separator, rows }: Sample): GeometryColumn[] {
  const at = rows.findIndex((row) => geometryColumn(row.cells) >= 0);
  if (at < 0) return [];
  const [column, body] = [geometryColumn(rows[at].cells), rows.slice(at + 1)];
  return geometriesIn(body, column).length > 0 ? [columnAt(separator, rows[at], body, column)] : [];
}

/** The columns that hold WKT in most rows, whatever they are called. */
function columnsByContent({ separator, rows }: Sample): GeometryColumn[] {
  // A wrong separator cuts a geometry into pieces.
  const isWhole = (cell: string): boolean => WKT_START.test(cell) && /(?:\)|EMPTY)$/i.test(cell);
  const cells = rows.find((row) => row.cells.some(isWhole))?.cells ?? [];
  const isBelowTitles = (row: Row): boolean =>
    row.cells.length === cells.length && filledWidth(row.cells) >= Math.min(2, filledWidth(cells));
  const table = rows.slice(rows.findIndex(isBelowTitles));
  return cells.flatMap((_, column) => {
    if (!table.some((row) => isWhole(row.cells[column] ?? ''))) return [];
    const hasHeader = /^\p{L}[^(]*$/u.test(table[0].cells[column]) && !isWhole(table[0].cells[column]);
    const body = hasHeader ? table.slice(1) : table;
    const isMostlyWkt = 2 * geometriesIn(body, column).length > body.filter((row) => row.cells[column] !== '').length;
    return isMostlyWkt ? [columnAt(separator, hasHeader ? table[0] : undefined, body, column)] : [];
  });
}

/**
 * The reader for a table with a column of WKT, or null if it has none. Each row is a polygon.
 * But a table of single points is one polygon, like a table of x and y, which is read instead if it has those too.
 */
export function geometryRows(samples: readonly Sample[], emit: EmitRecord): RowReader | null {
  const named = samples.flatMap(columnsByName);
  // A lone column may have no separator at all, and then a tab splits nothing.
  const [best, rival] = (named.length > 0 ? named : samples.flatMap(columnsByContent)).sort(
    (a, b) => b.width - a.width || Number(a.ofPoints) - Number(b.ofPoints),
  );
  if (best === undefined || (best.ofPoints && candidateColumns(best.names, {}) !== null)) return null;
  if (rival?.separator === best.separator && rival.ofPoints === best.ofPoints) {
    const cause = `columns ${best.column + 1} and ${rival.column + 1} both hold WKT`;
    throw new InputError('bad-columns', `${cause}; call the one to read "wkt"`, { line: best.firstLine });
  }
  return geometryReader(best, emit);
}

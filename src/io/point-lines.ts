import { PointRows } from './point-rows.js';
import type { EmitRecord, FormatReader } from './polygon-record.js';

/** Reads one polygon, with `x y` on each line. */
export function pointLinesReader(emit: EmitRecord, firstLine: number): FormatReader {
  const rows = new PointRows(firstLine);
  return {
    line: (text, line) => rows.add(text, line),
    end: () => emit(rows.toRecord()),
  };
}

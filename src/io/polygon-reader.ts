import { InputError } from '../exact/input-error.js';
import { countFirstReader, isCountLine } from './count-first.js';
import { jsonLinesReader } from './json-lines.js';
import { LineSplitter } from './line-splitter.js';
import { pointLinesReader } from './point-lines.js';
import type { EmitRecord, FormatReader, PolygonRecord } from './polygon-record.js';

/** The first line with content decides the format. */
function chooseFormat(text: string, line: number, emit: EmitRecord): FormatReader {
  if (text.startsWith('{') || text.startsWith('[')) return jsonLinesReader(emit);
  if (isCountLine(text)) return countFirstReader(emit);
  return pointLinesReader(emit, line);
}

/**
 * Reads the polygons of one file, in any supported format, from chunks of its text.
 * Bad input never throws: it becomes a record with an `error`. Every file gives at least one record.
 */
export class PolygonReader {
  private readonly lines = new LineSplitter((text, line) => this.readLine(text, line));
  private format: FormatReader | null = null;
  private readonly finished: PolygonRecord[] = [];
  private recordCount = 0;

  /** Returns the polygons that this chunk completes. */
  push(chunk: string): PolygonRecord[] {
    this.lines.push(chunk);
    return this.finished.splice(0);
  }

  /** Returns the polygons that the end of the file completes. */
  end(): PolygonRecord[] {
    this.lines.end();
    this.format?.end();
    if (this.recordCount === 0) this.emit({ name: null, error: new InputError('empty', 'the input has no points') });
    return this.finished.splice(0);
  }

  private readLine(text: string, line: number): void {
    const content = text.trimStart();
    if (content === '' || content.startsWith('#')) return;
    this.format ??= chooseFormat(content, line, (record) => this.emit(record));
    this.format.line(content, line);
  }

  private emit(record: PolygonRecord): void {
    this.recordCount++;
    this.finished.push(record);
  }
}

/** Reads the polygons of a file whose whole text is at hand. */
export function readPolygons(text: string): PolygonRecord[] {
  const reader = new PolygonReader();
  return reader.push(text).concat(reader.end());
}

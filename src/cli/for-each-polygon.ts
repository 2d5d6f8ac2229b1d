import { InputError } from '../exact/input-error.js';
import type { PolygonRecord, ReadPolygon } from '../io/polygon-record.js';
import type { Failure } from '../io/solution.js';
import { convexPolygon, type ConvexPolygon } from '../polygon/convex-polygon.js';
import { recordsOf, sourceName, STANDARD_INPUT } from './input.js';
import type { InputFlags, KernelName } from './options.js';
import { print, printError } from './output.js';

/** One well-read polygon, as a command sees it. */
export interface PolygonInput extends ReadPolygon {
  /** Its position in its file, from 0. Bad polygons count too. */
  position: number;
  /** Its file and line, in words. */
  origin: string;
  /** Builds its hull as the shared flags ask. The command calls this, since it may need more than one kernel's. */
  toPolygon(kernel?: KernelName): ConvexPolygon;
}

/** What a command prints for each polygon. */
export interface PolygonHandler {
  /** May throw, and then `failure` is printed instead. */
  polygon(input: PolygonInput): Iterable<string>;
  failure(failure: Failure): Iterable<string>;
}

function describePlace(file: string, line?: number, index?: number): string {
  const parts = [sourceName(file)];
  if (line !== undefined) parts.push(`line ${line}`);
  if (index !== undefined) parts.push(`point ${index}`);
  return parts.join(', ');
}

function toFailure(thrown: unknown, file: string, record: PolygonRecord): Failure {
  // A fault of ours on one polygon should no more lose the others than a fault of the input.
  const error = thrown instanceof InputError ? thrown : new InputError('internal', `internal error: ${String(thrown)}`);
  const line = error.line ?? ('place' in record ? record.place.line : undefined);
  const polygon = record.name === null ? '' : ` (${record.name})`;
  // The library's own messages open with the point, which the place already names.
  const cause = error.message.replace(/^point \d+: /, '');
  const message = `${describePlace(file, line, error.index)}${polygon}: ${cause}`;
  return { name: record.name, code: error.code, message };
}

function toInput(record: PolygonRecord, file: string, position: number, flags: InputFlags): PolygonInput {
  if ('error' in record) throw record.error;
  return {
    ...record,
    position,
    origin: describePlace(file, record.place.line),
    toPolygon: (kernel) => convexPolygon(record.points, { round: flags.round, kernel }),
  };
}

/**
 * Prints what the handler makes of each polygon of the files, in order; no files means standard input.
 * A polygon or file that fails is reported with its place and sets the exit status, and the rest carry on.
 * Returns how many there were, good or bad.
 */
export async function forEachPolygon(files: string[], flags: InputFlags, handler: PolygonHandler): Promise<number> {
  let count = 0;
  for (const file of files.length > 0 ? files : [STANDARD_INPUT]) {
    let position = 0;
    for await (const record of recordsOf(file)) {
      try {
        await print(handler.polygon(toInput(record, file, position++, flags)));
      } catch (error) {
        const failure = toFailure(error, file, record);
        printError(failure.message);
        await print(handler.failure(failure));
      }
    }
    count += position;
  }
  return count;
}

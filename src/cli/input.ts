import { createReadStream } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../exact/input-error.js';
import { PolygonReader } from '../io/polygon-reader.js';
import type { PolygonRecord } from '../io/polygon-record.js';
import { printError, printMessage } from './output.js';

export const STANDARD_INPUT = '-';

/** What messages call the file. */
export function sourceName(file: string): string {
  return file === STANDARD_INPUT ? 'standard input' : file;
}

function textChunks(file: string): AsyncIterable<string> {
  if (file !== STANDARD_INPUT) return createReadStream(file, 'utf8');
  if (process.stdin.isTTY) printMessage('reading from the terminal; end with Ctrl-D, or see --help');
  return process.stdin.setEncoding('utf8');
}

function unreadable(error: NodeJS.ErrnoException): InputError {
  const cause = getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
  return new InputError('unreadable', `cannot be read: ${cause}`);
}

/** The text of a file that is not polygons. If it cannot be read, that is reported and the result is undefined. */
export async function readWholeFile(file: string): Promise<string | undefined> {
  try {
    let text = '';
    for await (const chunk of textChunks(file)) text += chunk;
    return text;
  } catch (error) {
    printError(`${sourceName(file)}: ${unreadable(error as NodeJS.ErrnoException).message}`);
    return undefined;
  }
}

/** The file's polygons, read no further ahead than they are used. A file that fails ends with an error record. */
export async function* recordsOf(file: string): AsyncIterable<PolygonRecord> {
  const reader = new PolygonReader();
  try {
    for await (const chunk of textChunks(file)) yield* reader.push(chunk);
    yield* reader.end();
  } catch (error) {
    yield { name: null, error: unreadable(error as NodeJS.ErrnoException) };
  }
}

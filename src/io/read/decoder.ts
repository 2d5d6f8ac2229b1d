import { InputError } from '../../exact/input-error.js';

const SAVE_AS_TEXT = 'save it as CSV or plain text';

/** How files that cannot be read begin, with one character for each byte. */
const SIGNATURES: readonly (readonly [start: string, cause: string])[] = [
  ['\xff\xfe\0\0', 'UTF-32 text; save it as UTF-8'],
  ['\0\0\xfe\xff', 'UTF-32 text; save it as UTF-8'],
  ['PK\x03\x04', `a zip archive or a spreadsheet (xlsx, ods); unpack it, or ${SAVE_AS_TEXT}`],
  ['\xd0\xcf\x11\xe0', `an Office document (xls); ${SAVE_AS_TEXT}`],
  ['\x1f\x8b', 'compressed with gzip; unpack it first'],
  ['\xfd7zX', 'compressed with xz; unpack it first'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd; unpack it first'],
  ['\x93NUM', 'a binary numpy array; write it with numpy.savetxt'],
  ["\0\0'\n", 'a shapefile; convert it to GeoJSON'],
  ['%PDF', `a PDF document; ${SAVE_AS_TEXT}`],
  ['\x89PNG', 'an image, not text'],
  ['\xff\xd8\xff', 'an image, not text'],
];

const SIGNATURE_LENGTH = 4;
const HEAD_LENGTH = 512;
const BYTES_PER_CALL = 8192;

// Windows-1252 differs from Latin-1 only at 0x80 to 0x9F, where some releases of Node decode it as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SEQUENCE_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g;

/* eslint-disable no-control-regex -- NUL and Ctrl-Z are what is sought */
const PADDING = /[\0\x1a]/;
const NOT_PADDING = /[^\0\x1a\s]/;
const UTF_32 = /^(?:[^\0]\0\0\0){2}|^(?:\0\0\0[^\0]){2}/;
/* eslint-enable no-control-regex */

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + BYTES_PER_CALL));
  }
  return text;
}

/** UTF-8 where the bytes are that, and Windows-1252 elsewhere. So it does not matter how late the first other byte comes. */
function decodeEightBit(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  return latin1(bytes).replace(SEQUENCE_OR_BYTE, (found) =>
    found.length === 1
      ? WINDOWS_1252[found.charCodeAt(0) - 0x80]
      : utf8.decode(Uint8Array.from(found, (character) => character.charCodeAt(0))),
  );
}

/** Where a UTF-8 sequence starts that the next chunk may continue, or else the length. */
function settledLength(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

type Encoding = 'eight-bit' | 'utf-16le' | 'utf-16be';

/** The encoding of a file that starts with `head`, or null if more bytes are needed to tell. */
function detectEncoding(head: string, isComplete: boolean): Encoding | null {
  if (head.length < SIGNATURE_LENGTH && !isComplete) return null;
  const cause = SIGNATURES.find(([start]) => head.startsWith(start))?.[1];
  if (cause !== undefined) throw new InputError('not-text', `the file is ${cause}`);
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  // UTF-16 puts a zero byte between digits. Deciding early lets a short first polygon stream.
  if (/[\t\n\r -@[\]]{2}\d|\d[\t\n\r -@[\]]{2}/.test(head)) return 'eight-bit';
  if (!isComplete) return null;
  if (UTF_32.test(head)) throw new InputError('not-text', 'the file is UTF-32 text; save it as UTF-8');
  const zeros = [0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    if ((head[at] === '\0') !== (head[at + 1] === '\0')) zeros[head[at] === '\0' ? 0 : 1]++;
  }
  if (Math.max(...zeros) < 2) return 'eight-bit';
  return zeros[0] > zeros[1] ? 'utf-16be' : 'utf-16le';
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/**
 * Turns chunks of bytes, cut anywhere, into text without a byte-order mark or final padding.
 * Chunks that are text already lose the same. Throws an `InputError` for a file that is not text.
 */
export class Decoder {
  private encoding: Encoding | null = null;
  private utf16: InstanceType<typeof TextDecoder> | null = null;
  private held: Uint8Array = new Uint8Array();
  private atStart = true;
  private inPadding = false;

  constructor(private readonly onText: (text: string) => void) {}

  push(chunk: string | Uint8Array): void {
    if (typeof chunk !== 'string') return this.decode(joined(this.held, chunk), false);
    if (this.held.length > 0) this.end();
    this.deliver(chunk);
  }

  end(): void {
    this.decode(this.held, true);
  }

  private decode(bytes: Uint8Array, isLast: boolean): void {
    this.encoding ??= detectEncoding(latin1(bytes.subarray(0, HEAD_LENGTH)), isLast || bytes.length >= HEAD_LENGTH);
    let length = this.encoding === null ? 0 : bytes.length;
    if (this.encoding === 'eight-bit' && !isLast) length = settledLength(bytes);
    // A copy, since the caller may reuse its buffer.
    this.held = new Uint8Array(bytes.subarray(length));
    if (this.encoding === 'eight-bit') this.deliver(decodeEightBit(bytes.subarray(0, length)));
    else if (this.encoding !== null) {
      this.utf16 ??= new TextDecoder(this.encoding, { ignoreBOM: true });
      this.deliver(this.utf16.decode(bytes, { stream: !isLast }));
    }
  }

  private deliver(chunk: string): void {
    if (chunk === '') return;
    const text = this.atStart && chunk.startsWith('\ufeff') ? chunk.slice(1) : chunk;
    this.atStart = false;
    if (!this.inPadding && !text.includes('\0') && !text.includes('\x1a')) return this.onText(text);
    const end = this.inPadding ? 0 : text.search(PADDING);
    this.inPadding = true;
    if (end > 0) this.onText(text.slice(0, end));
    if (NOT_PADDING.test(text.slice(end))) {
      throw new InputError('not-text', `a NUL or Ctrl-Z shows that the file is binary or damaged; ${SAVE_AS_TEXT}`);
    }
  }
}

// One line on the terminal that says what is being worked on. Nothing is written to a pipe or a file.
import { printable } from '../io/write/printable.js';

const QUIET_START_MS = 700;
const INTERVAL_MS = 100;
const ERASE_LINE = '\r\x1b[K';

let shownAt = -Infinity;
let isShown = false;

/** Short runs show nothing. `isLong` is for a step that will keep the process too busy to show it later. */
export function showProgress(describe: () => string, isLong: boolean = false): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  const now = performance.now();
  if (!isLong && (now < QUIET_START_MS || now < shownAt + INTERVAL_MS)) return;
  const text = printable(describe());
  // A line that wraps cannot be erased. Its end says the most.
  process.stderr.write(ERASE_LINE + text.slice(-Math.max(1, (process.stderr.columns || 80) - 1)));
  shownAt = now;
  isShown = true;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(ERASE_LINE);
  isShown = false;
}

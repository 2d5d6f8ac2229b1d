// Runs certify and then verify on some text, through the command line.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PROBLEMS = 4;

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line));

const run = (args, input) =>
  spawnSync(process.execPath, ['dist/cli/main.js', ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }).stdout;

/** How many certificates were proved, and the errors of the polygons that got none. */
export function certifyAndVerify(text, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), 'certify-'));
  try {
    const file = join(folder, 'polygons');
    writeFileSync(file, text);
    const certificates = run(['certify', file, ...flags]);
    const proved = jsonLines(run(['verify', file, '-', '--json'], certificates)).filter(({ valid }) => valid).length;
    return { proved, errors: jsonLines(certificates).filter(({ error }) => error) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

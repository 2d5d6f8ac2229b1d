// Certifies and verifies, through the command line, every solvable polygon in files of JSON Lines.
// A line is {"name", "points"}, with "round" if it is to be rounded and "error" if it cannot be solved.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PROBLEMS = 4;

const run = (args, input) =>
  execFileSync(process.execPath, ['dist/cli/main.js', ...args], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const cases = process.argv
  .slice(2)
  .flatMap((file) => jsonLines(readFileSync(file, 'utf8')))
  .filter(({ error }) => !error);
const folder = mkdtempSync(join(tmpdir(), 'certify-'));
const file = join(folder, 'polygons.jsonl');
let proved = 0;
try {
  for (const round of new Set(cases.map((polygon) => polygon.round))) {
    const batch = cases.filter((polygon) => polygon.round === round);
    writeFileSync(file, batch.map(({ name, points }) => `${JSON.stringify({ name, points })}\n`).join(''));
    const certificates = run(['certify', file, ...(round ? ['--round', round] : [])]);
    proved += jsonLines(run(['verify', file, '-', '--json'], certificates)).filter(({ valid }) => valid).length;
  }
} finally {
  rmSync(folder, { recursive: true });
}
const failed = PROBLEMS * cases.length - proved;
console.log(`certificates: ${proved} passed, ${failed} failed`);
process.exitCode = failed > 0 || proved === 0 ? 1 : 0;

// Certifies and verifies, through the command line, every solvable polygon in files of JSON Lines.
// A line is {"name", "points"}, with "round" if it is to be rounded and "error" if it cannot be solved.
import { readFileSync } from 'node:fs';
import { certifyAndVerify, jsonLines, PROBLEMS } from './certify-file.mjs';

const cases = process.argv
  .slice(2)
  .flatMap((file) => jsonLines(readFileSync(file, 'utf8')))
  .filter(({ error }) => !error);
let proved = 0;
for (const round of new Set(cases.map((polygon) => polygon.round))) {
  const batch = cases.filter((polygon) => polygon.round === round);
  const text = batch.map(({ name, points }) => `${JSON.stringify({ name, points })}\n`).join('');
  proved += certifyAndVerify(text, round ? ['--round', round] : []).proved;
}
const failed = PROBLEMS * cases.length - proved;
console.log(`certificates: ${proved} passed, ${failed} failed`);
process.exitCode = failed > 0 || proved === 0 ? 1 : 0;

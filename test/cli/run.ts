import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const main = 'dist/cli/main.js';

/** Runs the built command to its end. */
export function run(args, input = '') {
  return spawnSync(process.execPath, [main, ...args], { cwd: root, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** The same with --json, and the output's lines parsed. */
export function runJson(args, input = '') {
  const result = run([...args, '--json'], input);
  const lines = result.stdout.split('\n').slice(0, -1);
  return { ...result, lines: lines.map((line) => JSON.parse(line)) };
}

export function start(args) {
  return spawn(process.execPath, [main, ...args], { cwd: root });
}

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { root, run, runJson } from './run.js';

const TRIANGLE = '0 0\n4 0\n0 3\n';
const SQUARE = '0 0\n1 0\n1 1\n0 1\n';

describe('JSON output', () => {
  test('has every field', () => {
    const { status, stderr, lines } = runJson(
      ['solve', '--hull', '--problem', 'inscribed'],
      '{"name":"yard","points":[[0,3],[4,0],[0,0]]}',
    );
    expect([status, stderr]).toEqual([0, '']);
    expect(lines).toEqual([
      JSON.parse(`{"name": "yard", "kernel": "adaptive", "points": 3, "hullSize": 3, "convex": true, "hull": [2, 1, 0],
        "results": {"inscribed": {"best": {"corners": [[0, 0], [4, 0], [0, 3]], "area": 6, "perimeter": 12,
          "vertices": [2, 1, 0],
          "exact": {"corners": [["0", "0"], ["4", "0"], ["0", "3"]], "area": "6", "perimeter": "12"}}}}}`),
    ]);
  });

  test.each([
    ['adaptive', 'fast'],
    ['rational', 'paper'],
    ['float', 'fast'],
  ])('solves all four problems with --kernel %s --method %s', (kernel, method) => {
    const { lines } = runJson(['examples/count-first.txt', '--kernel', kernel, '--method', method]);
    expect(lines.map((line) => line.results.inscribed.best.exact.area)).toEqual(['6920000', '6']);
    expect(lines[0].kernel).toBe(kernel);
    expect(Object.keys(lines[0].results)).toEqual(['inscribed', 'enclosing', 'flush-area', 'flush-perimeter']);
  });

  test('--problem may be repeated, and keeps its order', () => {
    const { lines } = runJson(['--problem', 'enclosing,inscribed', '--problem', 'flush-area,enclosing'], TRIANGLE);
    expect(Object.keys(lines[0].results)).toEqual(['enclosing', 'inscribed', 'flush-area']);
  });

  test('--list gives the ties, and a parallelogram has no flush triangle', () => {
    const { results } = runJson(['--list', 'optimal'], SQUARE).lines[0];
    expect(results.inscribed.triangles.map((triangle) => triangle.vertices.join(''))).toEqual([
      '013',
      '012',
      '023',
      '312',
    ]);
    expect(results['flush-area']).toEqual({ best: null, triangles: [] });
  });

  test('--digits goes beyond a double', () => {
    const { decimal } = runJson(['--digits', '25'], '0 0\n1 0\n0 1\n').lines[0].results.inscribed.best;
    expect(decimal.perimeter).toBe('3.414213562373095048801689');
    expect(decimal.area).toBe('0.5000000000000000000000000');
  });

  test('numbers are exact unless --round is given', () => {
    const area = (...flags) => runJson(flags, '0 0\n2 0\n0 0.1\n').lines[0].results.inscribed.best.exact.area;
    expect(area()).toBe('1/10');
    expect(area('--round', 'float32')).toBe(`13421773/${2 ** 27}`);
  });

  test('a double that overflows is null', () => {
    const { best } = runJson([], '0 0\n2e200 0\n0 1e200\n').lines[0].results.inscribed;
    expect([best.area, best.exact.area]).toEqual([null, String(10n ** 400n)]);
  });

  test('--format json is --json', () => {
    expect(JSON.parse(run(['--format', 'json'], TRIANGLE).stdout)).toEqual(runJson([], TRIANGLE).lines[0]);
  });
});

describe('text output', () => {
  test('is what the README shows', () => {
    const { stdout } = run(['examples/yard.txt']);
    expect(stdout).toContain('flush-perimeter');
    expect(readFileSync(`${root}/README.md`, 'utf8')).toContain(stdout);
  });

  test('shows the hull, the list, the digits and a missing triangle', () => {
    const { stdout } = run(['--hull', '--list', 'optimal', '--digits', '3'], SQUARE);
    expect(stdout).toContain('hull: 0 1 2 3\n');
    expect(stdout).toMatch(/optimal 4 +0\.500 +3\.41 /);
    expect(stdout).toMatch(/flush-area +none/);
  });

  test('shows values beyond the range of a double', () => {
    expect(run([], '0 0\n2e-200 0\n0 1e-200\n').stdout).toMatch(/inscribed +1e-400 /);
  });

  test('tells apart the corners of a small triangle far from the origin', () => {
    const { stdout } = run([], '1000000000000001 0\n1000000000000002 0\n1000000000000001 1\n');
    expect(stdout).toContain('(1000000000000001, 0) (1000000000000002, 0)');
  });
});

test.each(['text', 'json'])('control characters in names never reach the terminal in %s', (format) => {
  const name = 'a\u001b[2J\u009b\u202e\nb';
  const input = ['[[0,0],[4,0],[0,3]]', '[]'].map((points) => `{"name":${JSON.stringify(name)},"points":${points}}\n`);
  const { stdout, stderr } = run(['--format', format], input.join(''));
  for (const text of [stdout, stderr]) expect(text).toContain('a\\u001b[2J\\u009b\\u202e\\');
  expect((stdout + stderr).replaceAll('\n', '')).toMatch(/^[ -~]+$/);
  if (format === 'json') expect(JSON.parse(stdout.split('\n')[0]).name).toBe(name);
});

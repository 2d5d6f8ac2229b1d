import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPolygons, solvePolygon, writeSolutions } from '../../src/io/index.js';
import { maxInscribedTriangle } from '../../src/index.js';
import { anyPolygon } from '../support/polygons.js';
import { root, run, runJson } from './run.js';

const ring = (text) => text.split(', ').map((point) => point.split(' ').map(Number));
const region = (properties, text, more = {}) => ({
  type: 'Feature',
  ...more,
  properties,
  geometry: { type: 'Polygon', coordinates: [ring(text)] },
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });

const TRIANGLE = '0 0, 4 0, 0 3, 0 0';
const SQUARE = '0 0, 1 0, 1 1, 0 1, 0 0';
const DENTED = '0 0, 4 0, 1 1, 0 4, 0 0';

describe('--format geojson', () => {
  const features = (input, ...flags) => JSON.parse(run(['--format', 'geojson', ...flags], input).stdout).features;

  test('keeps the name, the id and every property', () => {
    const input = collection(region({ name: 'yard', area: 'wet', deep: { list: [1] } }, TRIANGLE, { id: 7 }));
    expect(features(input, '--problem', 'inscribed')).toEqual([
      region(
        {
          ...{ name: 'yard', area: 'wet', deep: { list: [1] }, source_id: 7, problem: 'inscribed' },
          ...{ triangle_area: 6, perimeter: 12, exact_area: '6', exact_perimeter: '12' },
        },
        TRIANGLE,
      ),
    ]);
  });

  test("keeps a property's digits", () => {
    const input = collection(region({ key: 'DIGITS' }, TRIANGLE)).replace('"DIGITS"', '9007199254740993.10');
    expect(run(['--format', 'geojson'], input).stdout).toMatch(/"key": ?9007199254740993\.10,/);
  });

  test('stays one valid document through a flat polygon, a parallelogram and a missing file', () => {
    const input = collection(region({ name: 'line' }, '0 0, 1 1, 2 2, 0 0'), region({ name: 'square' }, SQUARE));
    const found = features(input, '-', 'no-such-file', '--problem', 'flush-area', '--hull');
    expect(
      found.map(({ properties, geometry }) => [
        properties.name,
        properties.error ?? properties.problem,
        geometry?.type,
      ]),
    ).toEqual([
      ['line', 'flat', undefined],
      ['square', 'hull', 'Polygon'],
      ['square', 'flush-area', undefined],
      [null, 'unreadable', undefined],
    ]);
  });

  test('marks the answer in a list, and writes outward corners where they are asked for', () => {
    const listed = features(`POLYGON ((${SQUARE}))`, '--problem', 'inscribed', '--list', 'optimal');
    expect(listed.map(({ properties }) => properties.best)).toEqual([true, false, false, false]);
    const [{ geometry, properties }] = features(
      '0.1 0.1\n4 0.2\n0.3 3',
      '--problem',
      'enclosing',
      '--outward',
      'integer',
    );
    expect(geometry.coordinates.flat(2).every(Number.isInteger)).toBe(true);
    expect(properties.outward_area).toBeGreaterThan(properties.area);
  });
});

describe('--format wkt', () => {
  test('is bare geometry for a bare polygon', () => {
    expect(run(['--format', 'wkt', '--problem', 'inscribed,flush-area'], '0 0\n1 0\n1 1\n0 1').stdout).toBe(
      'POLYGON ((0 0, 1 0, 0 1, 0 0))\nPOLYGON EMPTY\n',
    );
  });

  test('keeps a hostile name as text, in the second column', () => {
    const name = '=1+1\t"x"\n\x1b[31m\u009b\u202e';
    const { stdout } = run(
      ['--format', 'wkt', '--problem', 'inscribed'],
      collection(region({ name, owner: 'a\tb' }, TRIANGLE)),
    );
    const [geometry, properties, ...rest] = stdout.slice(0, -1).split('\t');
    expect([geometry, rest]).toEqual([`POLYGON ((${TRIANGLE}))`, []]);
    expect(JSON.parse(properties)).toMatchObject({ name, owner: 'a\tb' });
    expect(properties).toMatch(/^[ -~]*$/);
  });
});

test.each(['geojson', 'wkt'])('what %s output holds reads back as closed, counter-clockwise triangles', (format) => {
  const property = fc.property(anyPolygon, (points) => {
    const solution = solvePolygon({ points, name: 'shape' }, { problems: ['inscribed', 'enclosing'] });
    const records = readPolygons(writeSolutions(format, [solution]));
    expect(records.map(({ name }) => name)).toEqual(['shape', 'shape']);
    records.forEach(({ points: read }, i) => {
      expect(read).toHaveLength(4);
      expect(read[3]).toEqual(read[0]);
      const [first, second] = maxInscribedTriangle(read).vertices;
      expect(second).toBe((first + 1) % 3);
      const nearest = read.slice(0, 3).map((point) => point.map((text) => Number(text) + 0));
      expect(nearest).toEqual(solution.results[i].best.corners);
    });
  });
  fc.assert(property, { numRuns: 300 });
});

describe('convexity', () => {
  test('regions that are not convex get one warning between them, and are solved', () => {
    const { status, stderr, lines } = runJson(
      [],
      collection(region({ name: 'ell' }, DENTED), region({}, SQUARE), region({}, DENTED)),
    );
    expect([status, lines.map(({ convex }) => convex)]).toEqual([0, [false, true, false]]);
    expect(stderr).toMatch(/^[^\n]*2 polygons, the first at standard input, line 1 \(ell\), are not convex[^\n]*\n$/);
  });

  test.each([DENTED.replaceAll(', ', '\n'), `MULTIPOINT (${DENTED})`, `POLYGON ((${SQUARE}))`])(
    '%j gets none',
    (input) => {
      expect(run([], input)).toMatchObject({ status: 0, stderr: '' });
    },
  );

  test.each([['solve'], ['certify'], ['compare'], ['check', '--problem', 'inscribed', '--value', '8']])(
    '--require-convex makes it an error for %s',
    (...command) => {
      for (const input of [`POLYGON ((${DENTED}))`, DENTED.replaceAll(', ', '\n')]) {
        const { status, lines } = runJson([...command, '--require-convex'], input);
        expect([status, lines[0].error.code]).toEqual([2, 'not-convex']);
      }
    },
  );
});

test('long work shows progress on a terminal and erases it; a pipe gets none', () => {
  const input = Array.from({ length: 60_000 }, (_, i) => `${i} ${i * i}`).join('\n');
  const args = ['dist/cli/main.js', '--problem', 'inscribed'];
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const stderrOf = (flags) =>
    spawnSync(process.execPath, [...flags, ...args], { cwd: root, input, encoding: 'utf8', env: { TERM: 'xterm' } })
      .stderr;
  const shown = stderrOf(asTerminal).split('\r\x1b[K');
  expect(shown.slice(-2)).toEqual(['standard input, line 1: polygon 1, 60000 points', '']);
  expect(stderrOf([])).toBe('');
});

import { describe, expect, it } from 'vitest';
import {
  maxInscribedTriangle,
  minAreaFlushTriangle,
  minEnclosingTriangle,
  minPerimeterFlushTriangle,
} from '../../src/index.js';
import { answers, cornersOf, exactOptions, expectBruteForce } from '../support/answers.js';
import { problems } from '../support/brute-force.js';
import { fraction } from '../support/fraction.js';
import { type AffineMap, type Polygon, transform } from '../support/polygons.js';

const polygon = (text: string) => text.split(', ').map((point) => point.split(' ').map(Number)) as Polygon;

const triangle = polygon('0 0, 4 0, 0 3');
const parallelogram = polygon('0 0, 4 1, 6 4, 2 3');
// Keikha, Löffler, Urhausen and van der Hoog's counterexample to Dobkin and Snyder's algorithm.
const nineGon = polygon(
  '3040 4460, 2506 4423, 759 2927, 1000 1000, 1213 691, 3383 413, 5000 1000, 4752 4262, 4745 4322',
);
const stableAtLastPair = polygon('1 3, 0 2, 0 1, 3 0, 3 3');
const infiniteTies = polygon('0 1, 1 0, 3 1, 3 4, 1 4, 0 2');

const named: Record<string, Polygon> = {
  'a triangle': triangle,
  'a square': polygon('0 0, 1 0, 1 1, 0 1'),
  'a parallelogram': parallelogram,
  'an affinely regular hexagon': polygon('1 0, 1 1, 0 1, -1 0, -1 -1, 0 -1'),
  'the 9-gon that defeats Dobkin and Snyder': nineGon,
  'a pentagon with a stable triangle at the last pair': stableAtLastPair,
  'a quadrilateral with a stable triangle at the last pair': polygon('0 0, 1 0, 2 1, 0 1'),
  'a trapezoid with an edge in no finite flush triangle': polygon('1 2, 0 2, 0 0, 2 0'),
  'a pentagon with two edges in no finite flush triangle': polygon('2 0, 2 2, 0 2, 0 1, 1 0'),
  'a hexagon with many infinite flush triangles': infiniteTies,
  'a small quadrilateral whose flush areas differ by one ulp': polygon('0 0, 0.0002 0.0003, 0.0001 0.0003, 0 0.0001'),
  'a pentagram': polygon('0 5, -3 -4, 5 2, -5 2, 3 -4'),
  'a spiky 14-gon on which both sides of a pair could advance': polygon(
    '-1119 -2768, -957 -2696, -538 -2497, -449 -2447, -182 -1794, -13 -1294, 24 -1093, 25 -1058, 26 -988, 28 -36, ' +
      '28 -10, 0 0, -266 -37, -416 -60',
  ),
};

// Each symmetry of the square starts the sweep at another vertex or sends it the other way.
const symmetries = [1, -1]
  .flatMap((p) =>
    [1, -1].flatMap((q) => [
      [p, 0, 0, q, 0, 0],
      [0, p, q, 0, 0, 0],
    ]),
  )
  .map((entries) => entries.map((entry) => fraction(entry)) as unknown as AffineMap);

it.each(Object.keys(named))('solves %s, however it is turned or mirrored', (name) => {
  for (const map of symmetries) for (const problem of problems) expectBruteForce(problem, transform(named[name], map));
});

describe.each(exactOptions)('with the $kernel kernel and the $method method', (options) => {
  it('the 9-gon has largest inscribed area 6,920,000', () => {
    expect(maxInscribedTriangle(nineGon, options).area).toBe(6_920_000);
  });

  it('the last pair of the sweep is examined', () => {
    expect(answers('inscribed', stableAtLastPair, options).stable.map(({ corners }) => corners)).toContain(
      '0 2, 3 0, 3 3',
    );
  });

  it('an infinite flush triangle does not hide the optimum', () => {
    expect(String(minAreaFlushTriangle(infiniteTies, options)!.exact.area)).toBe('49/3');
  });

  it('a parallelogram has no flush triangle, and is enclosed in twice its area', () => {
    for (const problem of ['flush-area', 'flush-perimeter'] as const) {
      expect(answers(problem, parallelogram, options)).toEqual({ best: null, optimal: [], stable: [] });
    }
    expect(minEnclosingTriangle(parallelogram, options).area).toBe(20);
  });

  it('a triangle is its own answer', () => {
    expect(cornersOf(minEnclosingTriangle(triangle, options))).toBe('0 0, 4 0, 0 3');
    expect(maxInscribedTriangle(triangle, options).vertices).toEqual([0, 1, 2]);
    expect(minPerimeterFlushTriangle(triangle, options)).toMatchObject({
      area: 6,
      perimeter: 12,
      edges: [
        [0, 1],
        [1, 2],
        [2, 0],
      ],
    });
  });
});

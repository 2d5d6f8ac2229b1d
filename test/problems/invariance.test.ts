import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { optimalTriangles, stableTriangles } from '../../src/index.js';
import { answers, cornersOf, methods } from '../support/answers.js';
import { problems } from '../support/brute-force.js';
import { printPoint, toPoint } from '../support/plane.js';
import {
  affineMap,
  integerPolygon,
  largePolygon,
  moderatePolygon,
  type Polygon,
  relabel,
  similarity,
  transform,
} from '../support/polygons.js';

const method = fc.constantFrom(...methods);

describe.each(problems)('%s', (problem) => {
  const corners = (points: Polygon, options: { method: 'fast' | 'paper' }) => {
    const { best, optimal, stable } = answers(problem, points, options);
    return [[best], optimal, stable].map((list) => list.map((triangle) => triangle?.corners));
  };

  it('is the same from every starting vertex and in both directions', () => {
    const property = fc.property(moderatePolygon, method, (points, method) => {
      const expected = corners(points, { method });
      for (const reversed of [false, true]) {
        points.forEach((_, start) => expect(corners(relabel(points, start, reversed), { method })).toEqual(expected));
      }
    });
    fc.assert(property, { numRuns: 25 });
  });

  // A map moves the least vertex, so the sweep itself starts elsewhere, and a reflection makes it run the other way.
  const [maps, map] = problem === 'flush-perimeter' ? ['similarities', similarity] : ['affine maps', affineMap];

  it.each([
    ['small', fc.oneof(integerPolygon, moderatePolygon), 120],
    ['large', largePolygon, 6],
  ])(`commutes with ${maps} on %s polygons`, (_, polygon, numRuns) => {
    const unordered = (triangle: Polygon) => triangle.map(toPoint).map(printPoint).sort().join(', ');
    const property = fc.property(polygon, map, method, (points, map, method) => {
      for (const list of [optimalTriangles, stableTriangles]) {
        const [before, after] = [points, transform(points, map)].map((input) =>
          list(problem, input, { method }).map(
            (t) =>
              cornersOf(t)
                .split(', ')
                .map((p) => p.split(' ')) as Polygon,
          ),
        );
        expect(after.map(unordered).sort()).toEqual(before.map((t) => unordered(transform(t, map))).sort());
      }
    });
    fc.assert(property, { numRuns, endOnFailure: polygon === largePolygon });
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adaptiveKernel, convexPolygon, wrapKernel } from '../../src/index.js';
import { methods, solvers } from '../support/answers.js';
import { problems } from '../support/brute-force.js';
import { largePolygon, largeShapes, type Polygon } from '../support/polygons.js';

const MOST_CALLS_PER_VERTEX = 30;

describe.each(problems)('%s', (problem) => {
  describe.each(methods)('by the %s method takes a linear number of kernel calls', (method) => {
    function callsPerVertex(points: Polygon) {
      let calls = 0;
      const polygon = convexPolygon(points);
      solvers[problem](polygon, { method, kernel: wrapKernel(adaptiveKernel, () => void calls++) });
      expect(calls).toBeGreaterThan(0);
      return calls / polygon.hullSize;
    }

    it.each(Object.keys(largeShapes))('on a %s', (name) => {
      // A symmetric shape's parity can decide where the sweep starts, and so make it cheap.
      const worstOf = (sizes) => Math.max(...sizes.map((n) => callsPerVertex(largeShapes[name](n))));
      const [few, many] = [worstOf([101, 102]), worstOf([1601, 1602])];
      expect(Math.max(few, many)).toBeLessThan(MOST_CALLS_PER_VERTEX);
      // From 101 to 1601 vertices, a factor of log n alone would come to 1.6.
      expect(many).toBeLessThan(1.3 * few);
    });

    it('on random polygons', () => {
      const property = fc.property(largePolygon, (points) => callsPerVertex(points) < MOST_CALLS_PER_VERTEX);
      fc.assert(property, { numRuns: 8, endOnFailure: true });
    });
  });
});

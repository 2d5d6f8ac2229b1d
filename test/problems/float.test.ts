import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { floatKernel, InputError, stableTriangles, wrapKernel } from '../../src/index.js';
import { expectValuesOf, methods, solvers } from '../support/answers.js';
import { type Problem, problems } from '../support/brute-force.js';
import { bruteHull } from '../support/brute-hull.js';
import { area, join, meet, toPoint } from '../support/plane.js';
import { anyPolygon, extremeFamilies, families, largeShapes, type Polygon } from '../support/polygons.js';

function isParallelogram(points: Polygon) {
  const { vertices: v } = bruteHull(points);
  return v.length === 4 && !meet(join(v[0], v[1]), join(v[2], v[3])) && !meet(join(v[1], v[2]), join(v[3], v[0]));
}

/** A float kernel that throws where a sweep would otherwise hang the test run. */
function impatientKernel(n: number) {
  let calls = 0;
  return wrapKernel(floatKernel, () => {
    if (++calls > 1000 * n) throw new Error('the float kernel does not end');
  });
}

function orFloatFailure(run: () => void) {
  try {
    run();
  } catch (error) {
    if (!(error instanceof InputError && error.code === 'float-failure')) throw error;
  }
}

function expectAnEnd(problem: Problem, method: 'fast' | 'paper', points: Polygon) {
  orFloatFailure(() => {
    const best = solvers[problem](points, { kernel: impatientKernel(points.length), method });
    if (best === null) return expect(problem.startsWith('flush') && isParallelogram(points), 'null').toBe(true);
    const corners = best.exact.corners.map(([x, y]) => toPoint([String(x), String(y)]));
    expect(area(corners)[0]).toBeGreaterThan(0n);
    expectValuesOf(best, corners);
  });
  orFloatFailure(() => stableTriangles(problem, points, { kernel: impatientKernel(points.length), method }));
}

describe.each(problems)('%s with the float kernel', (problem) => {
  describe.each(methods)('and the %s method', (method) => {
    it('ends with a triangle whose exact values are its own, or with float-failure', () => {
      const hard = fc.oneof(
        families.slivers,
        families['1e-40 nudges'],
        families['huge offsets'],
        extremeFamilies['mixed scales'],
      );
      fc.assert(
        fc.property(fc.oneof(anyPolygon, hard), (points) => expectAnEnd(problem, method, points)),
        { numRuns: 120 },
      );
      for (const shape of Object.values(largeShapes)) expectAnEnd(problem, method, shape(120));
    });

    it('is close to the optimum in general position', () => {
      const measure = problem === 'flush-perimeter' ? 'perimeter' : 'area';
      const property = fc.property(families['general position'], (points) => {
        fc.pre(!isParallelogram(points));
        const [rough, exact] = (['float', 'adaptive'] as const).map((kernel) =>
          solvers[problem](points, { kernel, method })!,
        );
        expect(rough[measure] / exact[measure]).toBeCloseTo(1, 9);
      });
      fc.assert(property, { numRuns: 50 });
    });
  });
});

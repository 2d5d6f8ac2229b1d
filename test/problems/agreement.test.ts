import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convexPolygon } from '../../src/index.js';
import { answers, exactOptions } from '../support/answers.js';
import { problems } from '../support/brute-force.js';
import { largePolygon, largeShapes, type Polygon, relabelled } from '../support/polygons.js';

describe.each(problems)('%s, beyond the reach of the brute force: both kernels and both methods agree', (problem) => {
  function check(points: Polygon) {
    const polygon = convexPolygon(points);
    const [first, ...others] = exactOptions.map((options) => answers(problem, polygon, options));
    expect(first.optimal[0]).toEqual(first.best);
    expect(first.stable).toEqual(expect.arrayContaining(first.optimal));
    others.forEach((other, i) => expect(other, JSON.stringify(exactOptions[i + 1])).toEqual(first));
  }

  it('on random polygons of up to 300 vertices', () => {
    fc.assert(fc.property(relabelled(largePolygon), check), { numRuns: 6, endOnFailure: true });
  });

  it.each(Object.keys(largeShapes))('on a %s', (name) => {
    check(largeShapes[name](50));
  });

  it('on a regular 150-gon', () => check(largeShapes['regular polygon'](150)));
});

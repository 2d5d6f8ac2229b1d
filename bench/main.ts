// Nanoseconds per vertex, for each problem and kernel.
import {
  maxInscribedTriangle,
  minAreaFlushTriangle,
  minEnclosingTriangle,
  minPerimeterFlushTriangle,
} from 'rotate-and-kill';

const solvers = {
  inscribed: maxInscribedTriangle,
  enclosing: minEnclosingTriangle,
  'flush-area': minAreaFlushTriangle,
  'flush-perimeter': minPerimeterFlushTriangle,
};

/** Unevenly spaced points on an ellipse. */
function ellipse(n: number): Float64Array {
  const points = new Float64Array(2 * n);
  for (let i = 0; i < n; i++) {
    const angle = (2 * Math.PI * (i + 0.4 * Math.sin(i * i))) / n;
    points.set([3 * Math.cos(angle), 2 * Math.sin(angle)], 2 * i);
  }
  return points;
}

for (const n of [200, 1e4, 1e6]) {
  const points = ellipse(n);
  const table: Record<string, Record<string, number>> = {};
  for (const [problem, solve] of Object.entries(solvers)) {
    table[problem] = {};
    for (const kernel of ['float', 'adaptive', 'rational'] as const) {
      let least = Infinity;
      for (const end = performance.now() + 300; performance.now() < end;) {
        const start = performance.now();
        if (!(solve(points, { kernel })!.area > 0)) throw new Error('no answer');
        least = Math.min(least, performance.now() - start);
      }
      table[problem][kernel] = Math.round((1e6 * least) / n);
    }
  }
  console.log(`n = ${n}, ns per vertex`);
  console.table(table);
}

// Counts the signs that a search asks for, and which precision settled them.
import { minEnclosingTriangle, wrapKernel } from 'rotate-and-kill';

const counts = {};
const counting = wrapKernel('adaptive', ({ predicate, precision }) => {
  counts[predicate] ??= {};
  counts[predicate][precision] = (counts[predicate][precision] ?? 0) + 1;
});

// A regular polygon is full of near-ties, so some signs need more than doubles.
const n = 1000;
const points = Array.from({ length: n }, (_, i) => [Math.cos((2 * Math.PI * i) / n), Math.sin((2 * Math.PI * i) / n)]);

console.log('area', minEnclosingTriangle(points, { kernel: counting }).area);
console.table(counts);

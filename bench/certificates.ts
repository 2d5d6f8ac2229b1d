// Certifying and verifying, at two sizes.
import { certify, verify } from 'rotate-and-kill';
import { figure, type Report, table } from './report.js';
import { poolOf, problems } from './workloads.js';

function timed<T>(work: () => T): [seconds: number, result: T] {
  const start = performance.now();
  const result = work();
  return [(performance.now() - start) / 1000, result];
}

export function certificates(): Report {
  const [warmUp, small, large] = [1e4, 1e4, 1e5].map((n) => poolOf('valtr', n, 1)[0]);
  const rows = problems.map((problem) => {
    const [, before, after] = [warmUp, small, large].map((polygon) => {
      const [certifying, certificate] = timed(() => certify(problem, polygon));
      const [verifying, { valid }] = timed(() => verify(polygon, certificate));
      if (!valid) throw new Error(`the ${problem} certificate was refused`);
      return { certifying, verifying, bytes: JSON.stringify(certificate).length / certificate.hull.length };
    });
    const growth = (key: 'certifying' | 'verifying'): string[] => [
      figure(after[key]),
      figure(after[key] / before[key]),
    ];
    return [problem, ...growth('certifying'), ...growth('verifying'), figure(after.bytes)];
  });
  return { markdown: table(['Problem', 'Certify, s', 'Growth', 'Verify, s', 'Growth', 'Bytes per vertex'], rows) };
}

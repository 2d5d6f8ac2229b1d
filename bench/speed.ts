// Nanoseconds per vertex, for each problem and kernel.
import { race } from './measure.js';
import { peers, peerTimer } from './peers.js';
import { plot } from './plot.js';
import { figure, type Report, table, whole } from './report.js';
import { ourTimer, poolOf, problems } from './workloads.js';

const PLOTTED = [200, 1e3, 1e4, 1e5, 1e6];
const TABLED = [200, 1e4, 1e6];

export async function speed(): Promise<Report> {
  const series = [...problems, peers.algorithm1.title].map((name) => ({ name, times: [] as number[] }));
  const rows: string[][] = [];
  for (const n of PLOTTED) {
    const pool = poolOf('valtr', n);
    const isTabled = TABLED.includes(n);
    const isHuge = n === PLOTTED.at(-1);
    const timers = [
      ...problems.map((problem) => ourTimer(problem, pool)),
      peerTimer('algorithm1', pool),
      ...(isTabled ? problems.map((problem) => ourTimer(problem, pool, { kernel: 'float' })) : []),
    ];
    const times = await race(timers, isHuge ? 2 : 5);
    series.forEach((line, i) => line.times.push(times[i]));
    if (!isTabled) continue;
    const few = pool.slice(0, isHuge ? 1 : Math.max(3, pool.length / 10));
    const slow = problems.map((problem) => ourTimer(problem, few, { kernel: 'rational' }));
    const rational = await race(slow, isHuge ? 1 : 2);
    for (const [i, problem] of problems.entries()) {
      rows.push([problem, whole(n), ...[times[series.length + i], times[i], rational[i]].map(figure)]);
    }
  }
  const measured = series.filter(({ times }) => times.every(Number.isFinite));
  return {
    markdown: table(['Problem', 'n', '`float`', '`adaptive`', '`rational`'], rows),
    figures: { 'docs/figures/time-per-vertex.svg': plot(PLOTTED, measured) },
  };
}

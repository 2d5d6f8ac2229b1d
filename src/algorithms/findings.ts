import type { Sign } from '../exact/integers.js';
import type { Triple } from './cycle.js';

/** Positive if the first triangle is better than the second, zero on a tie. */
export type Ranking = (i: number, j: number, k: number, r: number, s: number, t: number) => Sign;

/** The stable triangles that a search reports. One may be reported a few times. */
export class Findings {
  /** The best so far, with its ties. */
  readonly optimal: Triple[] = [];
  /** All of them, if they are kept. */
  readonly stable: Triple[] = [];

  constructor(
    private readonly rank: Ranking,
    private readonly keepsAll: boolean,
    private readonly observe?: (triple: Triple) => void,
  ) {}

  add(i: number, j: number, k: number): void {
    this.observe?.([i, j, k]);
    if (this.keepsAll) this.stable.push([i, j, k]);
    if (this.optimal.length > 0) {
      const best = this.optimal[0];
      // The first triangle comes round again at the last pair. To compare it with itself would cost an exact zero.
      if (best.includes(i) && best.includes(j) && best.includes(k)) return;
      const order = this.rank(i, j, k, best[0], best[1], best[2]);
      if (order < 0) return;
      if (order > 0) this.optimal.length = 0;
    }
    this.optimal.push([i, j, k]);
  }
}

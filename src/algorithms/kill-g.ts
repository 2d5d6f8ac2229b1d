import type { Predicates } from '../predicates/predicates.js';
import type { KillRule, Letter, Reason } from './sweep.js';
import { edgeOf, endOf, isEdge } from './units.js';

/** Kill_G: as Kill, on units, against H, I, J or K by whether each of u_b and u_c is a vertex or an edge. */
export class KillG implements KillRule {
  reason: Reason = 'corner-I';

  constructor(
    private readonly n: number,
    private readonly signs: Predicates,
  ) {}

  kill(a: number, b: number, c: number): Letter {
    const j = endOf(b, this.n);
    const k = endOf(c, this.n);
    // The next `b` would leave no chord (the paper's Note 1).
    if (!isEdge(b) && endOf(b + 1, this.n) === k) {
      this.reason = 'adjacent';
      return 'c';
    }
    this.reason = isEdge(b) ? (isEdge(c) ? 'corner-H' : 'corner-K') : isEdge(c) ? 'corner-J' : 'corner-I';
    const beyond = this.signs.apexBeyondCorner(edgeOf(a), j, k, edgeOf(b), edgeOf(c));
    if (beyond === 0) return this.reason === 'corner-J' ? 'c' : 'b';
    return beyond < 0 ? 'b' : 'c';
  }
}

import type { Predicates } from '../predicates/predicates.js';
import { next } from './cycle.js';
import type { KillRule, Letter, Reason } from './sweep.js';

/** Kill of Algorithm 1: `b` exactly when v_a is no further from the chord v_b v_c than I(b,c) is. */
export class KillI implements KillRule {
  reason: Reason = 'corner-I';

  constructor(
    private readonly n: number,
    private readonly signs: Predicates,
  ) {}

  kill(a: number, b: number, c: number): Letter {
    // I(b,c) is v_b here (the paper's Note 1). Saying so keeps b from meeting c under a kernel that errs.
    const isAdjacent = next(b, this.n) === c;
    this.reason = isAdjacent ? 'adjacent' : 'corner-I';
    return !isAdjacent && this.signs.apexBeyondCorner(a, b, c, b, c) <= 0 ? 'b' : 'c';
  }
}

import { distance, gallop, moved, next, previous } from './cycle.js';
import { type Objective, OpeningRule } from './objective.js';
import type { KillRule, Letter } from './sweep.js';

/**
 * A killing function made of `gain` alone. It is not in the paper, needs no tangents, and loses no stable triangle.
 *
 * Take a third corner x from c+2 to b. If b would move on in (x, b, c+1), it would with any later third corner and any
 * later c. If c would stay in (x-1, b, c), then with any earlier third corner every later c would move back. When both
 * hold, no (b, c') is alive, and x is a witness for `b`. Likewise for `c`, with the roles swapped.
 *
 * The first x at which b or c would move on is always a witness. The last witness is tried first.
 */
export class WitnessRule extends OpeningRule {
  witness = -1;
  private b = 0;
  private c = 0;
  /** Which of the two would move on, at the latest x where one would. */
  private mover: Letter = 'b';

  /**
   * For edges, no polygon is known on which the witness must move back. Were that to happen often, searching would
   * cost O(n log n); `insteadOfGoingBack` takes such a step in its place and keeps the sweep provably linear.
   */
  constructor(
    objective: Objective,
    private readonly insteadOfGoingBack?: KillRule,
  ) {
    super(objective);
  }

  protected decide(a: number, b: number, c: number): Letter {
    const { n } = this.objective;
    const first = moved(c, 2, n);
    this.b = b;
    this.c = c;
    this.reason = 'witness';
    if (this.witness < 0 || distance(first, this.witness, n) > distance(first, b, n)) this.witness = first;

    const steps = gallop(distance(this.witness, b, n) + 1, this.isMoverAhead);
    const x = (this.witness = moved(this.witness, steps, n));
    if (steps > 0 || x === first) return this.mover;
    if (this.mover === 'b' && this.cStays(previous(x, n))) return 'b';
    if ((this.mover === 'c' || this.cMovesOn(x)) && this.bStays(previous(x, n))) return 'c';
    return this.goBack(a, b, c);
  }

  private goBack(a: number, b: number, c: number): Letter {
    if (this.insteadOfGoingBack !== undefined) {
      const letter = this.insteadOfGoingBack.kill(a, b, c);
      this.reason = this.insteadOfGoingBack.reason;
      return letter;
    }
    const { n } = this.objective;
    const steps = gallop(distance(moved(c, 2, n), this.witness, n), (back) => !this.isMoverAhead(-back - 1));
    this.witness = moved(this.witness, -steps, n);
    return this.bMovesOn(this.witness) ? 'b' : 'c';
  }

  private readonly isMoverAhead = (steps: number): boolean => {
    const x = moved(this.witness, steps, this.objective.n);
    if (this.bMovesOn(x)) this.mover = 'b';
    else if (this.cMovesOn(x)) this.mover = 'c';
    else return false;
    return true;
  };

  private bMovesOn(x: number): boolean {
    return x === this.b || this.objective.gain(this.b, next(this.c, this.objective.n), x) > 0;
  }

  private cMovesOn(x: number): boolean {
    return x === this.b || this.objective.gain(this.c, x, next(this.b, this.objective.n)) > 0;
  }

  private bStays(x: number): boolean {
    return this.objective.gain(this.b, this.c, x) < 0;
  }

  private cStays(x: number): boolean {
    return this.objective.gain(this.c, x, this.b) < 0;
  }
}

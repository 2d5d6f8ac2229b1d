import type { Operations } from './arithmetic.js';
import { powerOfTwo } from './binary.js';
import type { Sign } from './integers.js';

/** An index into the registers. It is valid until the next `reset`. */
export type Register = number;

const U = powerOfTwo(-53);
/** Radii are themselves rounded, in fewer than 16 operations on non-negative numbers; this factor makes up for it. */
const ROUND_UP = 1 + 32 * U;
/** Above this, Dekker's product is exact. Below, its error is far smaller than this, and so is any loss to underflow. */
const UNDERFLOW = powerOfTwo(-900);
const SPLITTER = powerOfTwo(27) + 1;

/** Enough for the longest formula. Past the end a read gives NaN, which only leaves the sign in doubt. */
const registers = new Float64Array(3 * 2048);

/**
 * Two-term expansions (Shewchuk 1997; Dekker 1971) that carry their own error bound: a register (high, low, radius)
 * stands for a real within `radius` of high + low, with |low| ≤ u·|high| and u = 2^-53.
 *
 * Sums and products of the high terms are made without error by Two-Sum and Two-Product. Each other rounding adds at
 * most u times its result to the radius. The radius stays 0 while nothing is rounded, so ties among short numbers are
 * proved here. The bounds hold for all doubles: overflow gives NaN or an infinite radius, and the sign is in doubt.
 */
export class Expansions implements Operations<Register> {
  /** Set when a sign asked for since the last `reset` was not proved. */
  inDoubt = false;
  private used = 0;

  reset(): void {
    this.inDoubt = false;
    this.used = 0;
  }

  /** (high, low, radius), where the two terms may overlap. */
  load(parts: readonly number[]): Register {
    const to = (this.used += 3);
    registers[to] = parts[0];
    registers[to + 1] = parts[1];
    registers[to + 2] = parts[2];
    return normalize(to);
  }

  /** The double at `offset` in `source`, exactly. */
  loadDouble(source: Float64Array, offset: number): Register {
    const to = (this.used += 3);
    registers[to] = source[offset];
    registers[to + 1] = registers[to + 2] = 0;
    return to;
  }

  /** (high, low, radius), as a view. */
  read(value: Register): Float64Array {
    return registers.subarray(value, value + 3);
  }

  constant(value: number): Register {
    const to = (this.used += 3);
    registers[to] = value;
    registers[to + 1] = registers[to + 2] = 0;
    return to;
  }

  add(left: Register, right: Register): Register {
    return this.combine(left, right, 1);
  }

  sub(left: Register, right: Register): Register {
    return this.combine(left, right, -1);
  }

  mul(left: Register, right: Register): Register {
    const a = registers[left];
    const b = registers[right];
    const product = a * b;
    const aHigh = SPLITTER * a - (SPLITTER * a - a);
    const bHigh = SPLITTER * b - (SPLITTER * b - b);
    const remainder = (a - aHigh) * (b - bHigh) - (product - aHigh * bHigh - (a - aHigh) * bHigh - aHigh * (b - bHigh));
    const first = a * registers[right + 1];
    const second = b * registers[left + 1];
    const low = remainder + (first + second);

    // Each of `first` and `second` is rounded alone and in their sum; low·low, which is dropped, is at most u·|first|.
    const lowTerms = Math.abs(first) + Math.abs(second);
    const rounding = lowTerms === 0 ? 0 : U * (3 * lowTerms + Math.abs(low));
    const aRadius = registers[left + 2];
    const bRadius = registers[right + 2];
    const inherited = Math.abs(a) * bRadius + Math.abs(b) * aRadius + aRadius * bRadius;
    const isExact =
      aRadius + bRadius + Math.abs(registers[left + 1]) + Math.abs(registers[right + 1]) === 0 &&
      (Math.abs(product) > UNDERFLOW || a === 0 || b === 0);

    const to = (this.used += 3);
    registers[to] = product;
    registers[to + 1] = low;
    registers[to + 2] = isExact ? 0 : (rounding + inherited) * ROUND_UP + UNDERFLOW;
    return normalize(to);
  }

  /** Guesses q in two terms; then a/b - q = (a - q·b)/b, and the numerator is bounded by these same operations. */
  div(left: Register, right: Register): Register {
    const quotient = this.constant(registers[left] / registers[right]);
    registers[quotient + 1] = registers[this.sub(left, this.mul(quotient, right))] / registers[right];
    const residual = this.sub(left, this.mul(normalize(quotient), right));
    registers[quotient + 2] = (largest(residual) / least(right)) * ROUND_UP + UNDERFLOW;
    return quotient;
  }

  /** Guesses r ≥ 0 in two terms; then |√a - r| = |a - r²| / (√a + r) ≤ |a - r²| / r, for any a ≥ 0. */
  sqrt(value: Register): Register {
    const root = this.constant(Math.sqrt(registers[value]));
    registers[root + 1] = registers[this.sub(value, this.mul(root, root))] / (2 * registers[root]);
    const residual = this.sub(value, this.mul(normalize(root), root));
    const error = largest(residual);
    registers[root + 2] = error === 0 ? 0 : (error / least(root)) * ROUND_UP + UNDERFLOW;
    return root;
  }

  sign(value: Register): Sign {
    if (least(value) > 0) return registers[value] > 0 ? 1 : -1;
    if (largest(value) !== 0) this.inDoubt = true;
    return 0;
  }

  private combine(left: Register, right: Register, direction: number): Register {
    const a = registers[left];
    const b = direction * registers[right];
    const sum = a + b;
    const remainder = a - (sum - (sum - a)) + (b - (sum - a));
    const lowTerms = registers[left + 1] + direction * registers[right + 1];
    const low = remainder + lowTerms;
    // A sum of doubles is exact when it is zero or subnormal, so underflow costs nothing here.
    const rounding = lowTerms === 0 ? 0 : U * (Math.abs(lowTerms) + Math.abs(low)) + UNDERFLOW;

    const to = (this.used += 3);
    registers[to] = sum;
    registers[to + 1] = low;
    registers[to + 2] = (registers[left + 2] + registers[right + 2] + rounding) * ROUND_UP;
    return normalize(to);
  }
}

/** Two-Sum of a register's terms, which restores |low| ≤ u·|high| and keeps the value. */
function normalize(value: Register): Register {
  const high = registers[value];
  const low = registers[value + 1];
  const sum = high + low;
  registers[value] = sum;
  registers[value + 1] = high - (sum - (sum - high)) + (low - (sum - high));
  return value;
}

/** An upper bound on the magnitude; 0 only for an exact zero. */
function largest(value: Register): number {
  return (Math.abs(registers[value]) + Math.abs(registers[value + 1]) + registers[value + 2]) * ROUND_UP;
}

/** A lower bound on the magnitude: 0 unless the value is proved to be at least half its high term. */
function least(value: Register): number {
  const half = Math.abs(registers[value]) / 2;
  return Math.abs(registers[value + 1]) + registers[value + 2] < half / 2 ? half : 0;
}

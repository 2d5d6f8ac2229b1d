import { compare, type Fraction, fraction, negate, over, plus, power, read, times } from './fraction.js';

/** The sum of coefficient × √radicand over its terms. */
export type RootSum = readonly (readonly [coefficient: Fraction, radicand: Fraction])[];

const ZERO = fraction(0);
const ONE = fraction(1);
const roughBitLength = (n: bigint) => n.toString(16).length * 4;

function floorRoot(n: bigint): bigint {
  if (n === 0n) return 0n;
  const bits = roughBitLength(n);
  // Newton's iteration descends to the floor from any guess above it.
  const half = BigInt(bits >> 2);
  let root = bits <= 52 ? BigInt(Math.ceil(Math.sqrt(Number(n)))) + 1n : (floorRoot(n >> (2n * half)) + 1n) << half;
  while (root * root > n) root = (root + n / root) >> 1n;
  return root;
}

/** Fractions on either side of the sum, with each root taken to about `bits` bits. */
export function enclose(sum: RootSum, bits: number): [Fraction, Fraction] {
  let [low, high] = [ZERO, ZERO];
  for (const [coefficient, radicand] of sum) {
    const shift = bits - (roughBitLength(radicand[0]) - roughBitLength(radicand[1])) / 2;
    const [n, d] = times(radicand, power(4, shift));
    const root = floorRoot(n / d);
    const ends = [root, root + 1n].map((end) => times(coefficient, times(fraction(end), power(2, -shift))));
    if (coefficient[0] < 0n) ends.reverse();
    [low, high] = [plus(low, ends[0]), plus(high, ends[1])];
  }
  return [low, high];
}

function rationalRoot([n, d]: Fraction): Fraction | undefined {
  const root = floorRoot(n * d);
  return root * root === n * d ? [root, d] : undefined;
}

// Square roots whose ratios are all irrational are linearly independent over the rationals (Besicovitch).
function isZero(sum: RootSum): boolean {
  let terms = sum.filter(([, radicand]) => radicand[0] !== 0n);
  while (terms.length > 0) {
    const base = terms[0][1];
    let total = ZERO;
    terms = terms.filter(([coefficient, radicand]) => {
      const ratio = rationalRoot(over(radicand, base));
      if (ratio) total = plus(total, times(coefficient, ratio));
      return !ratio;
    });
    if (total[0] !== 0n) return false;
  }
  return true;
}

export function signOfSum(sum: RootSum): number {
  for (let bits = 128; ; bits *= 4) {
    const [low, high] = enclose(sum, bits);
    if (compare(low, ZERO) > 0) return 1;
    if (compare(high, ZERO) < 0) return -1;
    if (bits === 128 && isZero(sum)) return 0;
  }
}

export const compareSums = (x: RootSum, y: RootSum) =>
  signOfSum([...x, ...y.map(([coefficient, radicand]) => [negate(coefficient), radicand] as const)]);

export const asSum = (value: Fraction): RootSum => [[value, ONE]];

/** Reads the printed form of a perimeter, and throws on anything else. */
export function readSum(text: string): RootSum {
  return text.split(' + ').map((term) => {
    const match = /^(-?\d+(?:\/\d+)?)(?:\*sqrt\(([1-9]\d*)\))?$/.exec(term);
    if (!match) throw new SyntaxError(`${term} is neither R nor R*sqrt(N)`);
    return [read(match[1]), read(match[2] ?? 1)];
  });
}

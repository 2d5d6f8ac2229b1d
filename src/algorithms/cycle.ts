// Positions 0 to n - 1 round the hull.

/** Three vertices, edges or units in counter-clockwise order. */
export type Triple = readonly [number, number, number];

export function next(i: number, n: number): number {
  return i + 1 === n ? 0 : i + 1;
}

export function previous(i: number, n: number): number {
  return i === 0 ? n - 1 : i - 1;
}

/** `steps` may be negative, and is at most n either way. */
export function moved(i: number, steps: number, n: number): number {
  const position = i + steps;
  return position >= n ? position - n : position < 0 ? position + n : position;
}

/** The steps forwards from one position to another. */
export function distance(from: number, to: number, n: number): number {
  return to >= from ? to - from : to - from + n;
}

/**
 * The least count of steps below `limit` that passes a test which, once passed, stays passed; else `limit`.
 * Doubling and then halving costs O(log) of the answer, and the last test that passes is the answer's.
 */
export function gallop(limit: number, passes: (steps: number) => boolean): number {
  let low = 0;
  let high = limit;
  for (let probe = 0; probe < high; probe = probe < 2 ? probe + 1 : 2 * probe) {
    if (passes(probe)) high = probe;
    else low = probe + 1;
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

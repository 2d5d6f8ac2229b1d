/** One round of timing. It gives the nanoseconds per vertex of its quickest pass. */
export type Timer = () => number | Promise<number>;

/** How long a timer repeats its pass in one round. It always makes one. */
export const ROUND_SECONDS = 0.06;

export function timerOf(vertices: number, pass: () => void | Promise<void>): Timer {
  return async () => {
    let least = Infinity;
    for (const end = performance.now() + 1000 * ROUND_SECONDS; least === Infinity || performance.now() < end;) {
      const start = performance.now();
      await pass();
      least = Math.min(least, performance.now() - start);
    }
    return (1e6 * least) / vertices;
  };
}

/** Each timer's least time; NaN for a missing one. They take turns, so a busy spell falls on all of them. */
export async function race(timers: readonly (Timer | undefined)[], rounds = 5): Promise<number[]> {
  const least = timers.map((timer) => (timer === undefined ? NaN : Infinity));
  for (let round = 0; round < rounds; round++) {
    for (const [i, timer] of timers.entries()) if (timer !== undefined) least[i] = Math.min(least[i], await timer());
  }
  return least;
}

// Both functions give the strictly convex hull as input indices, counter-clockwise from the least point.
// Of equal points they keep the first.
import type { PointTests } from '../predicates/point-tests.js';

/**
 * The hull in O(n) if the points, as a ring, go once round it, either way; otherwise undefined.
 *
 * Turning one way only is not enough, as a pentagram shows. The ring must also have one least and one greatest point,
 * which is to say that it changes between rising and falling exactly twice.
 */
export function hullOfConvexRing(count: number, tests: PointTests): Int32Array | undefined {
  let end = count;
  while (end > 1 && tests.order(end - 1, 0) === 0) end--;
  if (end < 3) return undefined;

  const corners = new Int32Array(end);
  let size = 0;
  let least = 0;
  let reversals = 0;
  let winding = 0;
  let previous = end - 1;
  let current = 0;
  let arriving = tests.order(0, previous);
  for (let position = 1; position <= end; position++) {
    const next = position === end ? 0 : position;
    const leaving = tests.order(next, current);
    if (leaving === 0) continue;
    const turn = tests.turn(previous, current, next);
    if (leaving !== arriving) {
      if (turn === 0 || ++reversals > 2) return undefined;
      if (leaving > 0) least = size;
    }
    if (turn !== 0) {
      if (turn === -winding) return undefined;
      winding = turn;
      corners[size++] = current;
    }
    previous = current;
    current = next;
    arriving = leaving;
  }

  // Reversing both parts and then the whole is a rotation. A clockwise ring needs the same without the last reversal.
  const hull = corners.subarray(0, size);
  const cut = winding > 0 ? least : least + 1;
  hull.subarray(0, cut).reverse();
  hull.subarray(cut).reverse();
  return winding > 0 ? hull.reverse() : hull;
}

/** The hull of any points in O(n log n), by Andrew's monotone chain. A flat one has fewer than three vertices. */
export function hullOfCloud(count: number, tests: PointTests): Int32Array {
  const sorted = Array.from({ length: count }, (_, i) => i)
    .sort((i, j) => tests.order(i, j))
    .filter((point, position, all) => position === 0 || tests.order(all[position - 1], point) !== 0);
  const chain = (points: number[]): number[] => {
    const kept: number[] = [];
    for (const point of points) {
      while (kept.length > 1 && tests.turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    kept.pop();
    return kept;
  };
  return Int32Array.from(chain(sorted).concat(chain(sorted.reverse())));
}

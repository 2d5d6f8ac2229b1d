import { join, type Point, side } from './plane.js';

/** The least area of a triangle around the points whose corners are integers within ±reach, by trying them all. */
export function leastGridArea(points: Point[], reach: number): number {
  const grid: Point[] = [];
  for (let x = -reach; x <= reach; x++) for (let y = -reach; y <= reach; y++) grid.push([BigInt(x), BigInt(y), 1n]);
  const successors = grid.map(
    (from) =>
      new Set(
        grid.flatMap((to, j) => {
          const line = join(from, to);
          return to !== from && points.every((point) => side(line, point) >= 0) ? [j] : [];
        }),
      ),
  );
  const plain = grid.map((point) => point.map(Number));
  let least = Infinity;
  for (const [i, [ax, ay]] of plain.entries()) {
    for (const j of successors[i]) {
      if (j < i) continue;
      for (const k of successors[j]) {
        const area = ((plain[j][0] - ax) * (plain[k][1] - ay) - (plain[j][1] - ay) * (plain[k][0] - ax)) / 2;
        if (area < least && successors[k].has(i)) least = area;
      }
    }
  }
  return least;
}

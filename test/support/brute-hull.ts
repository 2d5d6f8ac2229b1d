import { comparePoints, type Coordinates, isStrictlyBetween, join, type Point, side, toPoint } from './plane.js';

export interface Hull {
  /** Strictly convex and counter-clockwise from the least point. Fewer than three if the input is flat. */
  vertices: Point[];
  /** Each vertex's first position in the input. */
  indices: number[];
}

/** Gift wrapping. */
export function bruteHull(input: readonly Coordinates[]): Hull {
  const points = input.map(toPoint);
  if (points.length === 0) return { vertices: [], indices: [] };
  const least = points.reduce((best, p, i) => (comparePoints(p, points[best]) < 0 ? i : best), 0);
  const indices: number[] = [];
  let current = least;
  do {
    indices.push(current);
    const from = points[current];
    current = points.reduce((best, p, i) => {
      if (comparePoints(from, points[best]) === 0) return comparePoints(from, p) === 0 ? best : i;
      const turn = side(join(from, points[best]), p);
      return turn < 0 || (turn === 0 && isStrictlyBetween(from, points[best], p)) ? i : best;
    }, current);
  } while (current !== least);
  return { vertices: indices.map((i) => points[i]), indices };
}

// The smallest enclosing area by an argument that knows nothing of stable triangles. Some smallest triangle stands on
// the line of a hull edge, and one that holds a chord of length w at height h above that line has area at least 2wh.
import { compare, type Fraction, fraction, minus, over, plus, times } from './fraction.js';
import { difference, type Point, squaredDistance } from './plane.js';

const least = (values: Fraction[]) => values.reduce((x, y) => (compare(x, y) <= 0 ? x : y));
const greatest = (values: Fraction[]) => values.reduce((x, y) => (compare(x, y) >= 0 ? x : y));

/** The greatest wh among chords parallel to the edge from p to q. */
function greatestProduct(vertices: Point[], p: Point, q: Point): Fraction {
  const [ex, ey, ew] = difference(q, p);
  // Lengths along the edge shrink by its length and heights grow by it, which keeps areas and needs no root.
  const ring = vertices.map((v) => {
    const [x, y, w] = difference(v, p);
    return { along: over([ex * x + ey * y, ew * w], squaredDistance(p, q)), up: fraction(ex * y - ey * x, ew * w) };
  });
  const widthAt = (level: Fraction) => {
    const crossings = ring.flatMap((from, i) => {
      const to = ring[(i + 1) % ring.length];
      if (compare(from.up, level) === 0) return [from.along];
      if (compare(from.up, level) * compare(level, to.up) <= 0) return [];
      return [plus(from.along, times(minus(to.along, from.along), over(minus(level, from.up), minus(to.up, from.up))))];
    });
    return minus(greatest(crossings), least(crossings));
  };
  const levels = ring.map(({ up }) => up).sort(compare);
  const widths = levels.map(widthAt);
  // Between two vertices' levels the width is linear, so wh is a parabola that peaks halfway to where w would vanish.
  const peaks = levels.slice(1).flatMap((high, i) => {
    if (compare(widths[i + 1], widths[i]) >= 0) return [];
    const vanishing = plus(levels[i], over(times(widths[i], minus(high, levels[i])), minus(widths[i], widths[i + 1])));
    const peak = times(vanishing, fraction(1, 2));
    return compare(levels[i], peak) < 0 && compare(peak, high) < 0 ? [times(peak, widthAt(peak))] : [];
  });
  return greatest([...levels.map((level, i) => times(level, widths[i])), ...peaks]);
}

export function smallestEnclosingArea(vertices: Point[]): Fraction {
  const products = vertices.map((p, i) => greatestProduct(vertices, p, vertices[(i + 1) % vertices.length]));
  return times(fraction(2), least(products));
}

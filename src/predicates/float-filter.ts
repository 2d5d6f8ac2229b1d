import { powerOfTwo } from '../exact/binary.js';
import type { Sign } from '../exact/integers.js';
import type { Decider } from './kernel.js';
import { Predicates } from './predicates.js';

/*
 * Error bounds. They hold in a Frame: every coordinate is at most 2^62 and within δ of its true value. u = 2^-53.
 *
 * 1. A difference x of two coordinates is within u·|x| + 2δ of its true value.
 * 2. So a cross product of two differences, whose 1-norms are A and B, is off by (2u + u²)·A·B + 2δ(1 + u)(A + B) + 8δ²
 *    before it is rounded, and by 2u·A·B more afterwards. With η = 3δ, `slack` is larger than that by a factor that
 *    also covers its own roundings.
 * 3. If each factor f is off by at most e, their product is off by at most Π(|f| + e) - Π|f|. A predicate that is a
 *    difference of two products is therefore right if it exceeds `ceiling`, the sum of the two Π(|f| + e), less the two
 *    products' magnitudes. With four factors or fewer, all roundings in that test come to less than 32u·ceiling.
 * 4. An underflow loses at most 2^-1074, which at most three factors below 2^129 then multiply: far less than UNDERFLOW.
 *
 * A comparison with NaN is false, so nothing undefined is ever accepted.
 */
const U = powerOfTwo(-53);
const CROSS_ROUNDING = 5 * U;
const ROUND_UP = 1 + 32 * U;
const UNDERFLOW = powerOfTwo(-600);
const SHORTEST_EDGE = powerOfTwo(-400);

function norm(x: number, y: number): number {
  return Math.abs(x) + Math.abs(y);
}

function slack(A: number, B: number, η: number): number {
  return CROSS_ROUNDING * A * B + η * (A + B + η);
}

function areApart(left: number, right: number, ceiling: number): boolean {
  return Math.abs(left - right) + Math.abs(left) + Math.abs(right) > ceiling * ROUND_UP + UNDERFLOW;
}

function signOf(value: number): Sign {
  return value > 0 ? 1 : value < 0 ? -1 : 0;
}

/** The sign of (v_j - v_i) × (v_l - v_k) if doubles prove it, and otherwise 0. */
export function filteredCross(xy: Float64Array, η: number, i: number, j: number, k: number, l: number): Sign {
  const ax = xy[2 * j] - xy[2 * i], ay = xy[2 * j + 1] - xy[2 * i + 1];
  const bx = xy[2 * l] - xy[2 * k], by = xy[2 * l + 1] - xy[2 * k + 1];
  const value = ax * by - ay * bx;
  const bound = slack(norm(ax, ay), norm(bx, by), η) + UNDERFLOW;
  return value > bound ? 1 : value < -bound ? -1 : 0;
}

/**
 * The hot predicates as straight-line code on doubles. The adaptive kernel accepts a sign that clears its error bound
 * and passes the rest on. The float kernel is the same code, trusted as it stands.
 */
export class FloatFilter extends Predicates {
  private readonly η: number;

  /** `xy` repeats the first two vertices at its end, so that e_i and e_{i+1} need no wrapping. */
  constructor(
    private readonly xy: Float64Array,
    noise: number,
    private readonly isTrusted: boolean,
    behind: Decider,
  ) {
    super(behind);
    this.η = 3 * noise;
  }

  override chase(i: number, j: number): Sign {
    if (this.isTrusted) return this.plainCross(i, i + 1, j);
    return filteredCross(this.xy, this.η, i, i + 1, j, j + 1) || this.ask('chase', i, j);
  }

  override chordCrossEdge(j: number, k: number, i: number): Sign {
    if (this.isTrusted) return this.plainCross(j, k, i);
    return filteredCross(this.xy, this.η, j, k, i, i + 1) || this.ask('chordCrossEdge', j, k, i);
  }

  private plainCross(j: number, k: number, i: number): Sign {
    const { xy } = this;
    const dx = xy[2 * k] - xy[2 * j], dy = xy[2 * k + 1] - xy[2 * j + 1];
    return signOf(dx * (xy[2 * i + 3] - xy[2 * i + 1]) - dy * (xy[2 * i + 2] - xy[2 * i]));
  }

  override apexBeyondCorner(a: number, j: number, k: number, b: number, c: number): Sign {
    const { xy, η } = this;
    const dx = xy[2 * k] - xy[2 * j], dy = xy[2 * k + 1] - xy[2 * j + 1];
    const ax = xy[2 * a] - xy[2 * j], ay = xy[2 * a + 1] - xy[2 * j + 1];
    const bx = xy[2 * b + 2] - xy[2 * b], by = xy[2 * b + 3] - xy[2 * b + 1];
    const cx = xy[2 * c + 2] - xy[2 * c], cy = xy[2 * c + 3] - xy[2 * c + 1];
    const da = dx * ay - dy * ax, bc = bx * cy - by * cx;
    const bd = bx * dy - by * dx, dc = dx * cy - dy * cx;
    const left = da * bc, right = bd * dc;
    if (this.isTrusted) return signOf(left - right);

    const D = norm(dx, dy), B = norm(bx, by), C = norm(cx, cy);
    const ceiling =
      (Math.abs(da) + slack(D, norm(ax, ay), η)) * (Math.abs(bc) + slack(B, C, η)) +
      (Math.abs(bd) + slack(B, D, η)) * (Math.abs(dc) + slack(D, C, η));
    return areApart(left, right, ceiling) ? signOf(left - right) : this.ask('apexBeyondCorner', a, j, k, b, c);
  }

  override midpointAhead(i: number, p: number, j: number, k: number): Sign {
    const { xy, η } = this;
    const ix = xy[2 * i + 2] - xy[2 * i], iy = xy[2 * i + 3] - xy[2 * i + 1];
    const jx = xy[2 * j + 2] - xy[2 * j], jy = xy[2 * j + 3] - xy[2 * j + 1];
    const kx = xy[2 * k + 2] - xy[2 * k], ky = xy[2 * k + 3] - xy[2 * k + 1];
    const jpx = xy[2 * p] - xy[2 * j], jpy = xy[2 * p + 1] - xy[2 * j + 1];
    const kpx = xy[2 * p] - xy[2 * k], kpy = xy[2 * p + 1] - xy[2 * k + 1];
    const hj = jx * jpy - jy * jpx, ki = kx * iy - ky * ix;
    const hk = kx * kpy - ky * kpx, ij = ix * jy - iy * jx;
    const left = hj * ki, right = hk * ij;
    if (this.isTrusted) return signOf(left - right);

    const I = norm(ix, iy), J = norm(jx, jy), K = norm(kx, ky);
    const ceiling =
      (Math.abs(hj) + slack(J, norm(jpx, jpy), η)) * (Math.abs(ki) + slack(K, I, η)) +
      (Math.abs(hk) + slack(K, norm(kpx, kpy), η)) * (Math.abs(ij) + slack(I, J, η));
    return areApart(left, right, ceiling) ? signOf(left - right) : this.ask('midpointAhead', i, p, j, k);
  }

  override areaGain(i: number, j: number, k: number): Sign {
    const { xy, η } = this;
    const x = xy[2 * i + 2], y = xy[2 * i + 3];
    const ix = x - xy[2 * i], iy = y - xy[2 * i + 1];
    const px = xy[2 * i + 4] - x, py = xy[2 * i + 5] - y;
    const jx = xy[2 * j + 2] - xy[2 * j], jy = xy[2 * j + 3] - xy[2 * j + 1];
    const kx = xy[2 * k + 2] - xy[2 * k], ky = xy[2 * k + 3] - xy[2 * k + 1];
    const jpx = x - xy[2 * j], jpy = y - xy[2 * j + 1];
    const kpx = x - xy[2 * k], kpy = y - xy[2 * k + 1];
    const hj = jx * jpy - jy * jpx, ki = kx * iy - ky * ix, kp = kx * py - ky * px;
    const hk = kx * kpy - ky * kpx, ij = ix * jy - iy * jx, pj = px * jy - py * jx;
    const left = hj * hj * (ki * kp), right = hk * hk * (ij * pj);
    if (this.isTrusted) return signOf(left - right);

    const I = norm(ix, iy), P = norm(px, py), J = norm(jx, jy), K = norm(kx, ky);
    const Hj = Math.abs(hj) + slack(J, norm(jpx, jpy), η);
    const Hk = Math.abs(hk) + slack(K, norm(kpx, kpy), η);
    const ceiling =
      Hj * Hj * ((Math.abs(ki) + slack(K, I, η)) * (Math.abs(kp) + slack(K, P, η))) +
      Hk * Hk * ((Math.abs(ij) + slack(I, J, η)) * (Math.abs(pj) + slack(P, J, η)));
    return areApart(left, right, ceiling) ? signOf(left - right) : this.ask('areaGain', i, j, k);
  }

  /**
   * Works on unit edges, whose sums stay accurate on thin polygons. Beyond the bounds above:
   * - An error Δ in an edge of length 1/r turns its unit vector by at most 2r·|Δ| ≤ 2u + 2ηr, and normalizing adds 4u.
   *   So ε bounds every unit component's error. If a squared length underflows, r·SHORTEST_EDGE makes ε exceed 2^100.
   * - A distance from an edge's line, to a point at 1-norm Q, is then off by at most εQ + 3uQ + η ≤ 2εQ + η.
   * - A sum of two unit components is off by 2ε + 2u. A dot product W of two such sums, of 1-norms S and T below 3, is
   *   off by (2ε + 2u)(S + T + 4ε + 4u) + 2u·S·T ≤ 4ε(S + T + 8ε).
   */
  override perimeterGain(i: number, j: number, k: number): Sign {
    const { xy, η } = this;
    const x = xy[2 * i + 2], y = xy[2 * i + 3];
    let ix = x - xy[2 * i], iy = y - xy[2 * i + 1];
    let px = xy[2 * i + 4] - x, py = xy[2 * i + 5] - y;
    let jx = xy[2 * j + 2] - xy[2 * j], jy = xy[2 * j + 3] - xy[2 * j + 1];
    let kx = xy[2 * k + 2] - xy[2 * k], ky = xy[2 * k + 3] - xy[2 * k + 1];
    const ri = 1 / Math.sqrt(ix * ix + iy * iy), rp = 1 / Math.sqrt(px * px + py * py);
    const rj = 1 / Math.sqrt(jx * jx + jy * jy), rk = 1 / Math.sqrt(kx * kx + ky * ky);
    ix *= ri; iy *= ri; px *= rp; py *= rp;
    jx *= rj; jy *= rj; kx *= rk; ky *= rk;
    const jpx = x - xy[2 * j], jpy = y - xy[2 * j + 1];
    const kpx = x - xy[2 * k], kpy = y - xy[2 * k + 1];
    const hj = jx * jpy - jy * jpx, Wk = (ix + kx) * (px + kx) + (iy + ky) * (py + ky);
    const hk = kx * kpy - ky * kpx, Wj = (ix + jx) * (px + jx) + (iy + jy) * (py + jy);
    const left = hj * Wk, right = hk * Wj;
    if (this.isTrusted) return signOf(left - right);

    const ε = 7 * U + (2 * η + SHORTEST_EDGE) * (ri + rp + rj + rk);
    const ceiling =
      (Math.abs(hj) + 2 * ε * norm(jpx, jpy) + η) *
        (Math.abs(Wk) + 4 * ε * (norm(ix + kx, iy + ky) + norm(px + kx, py + ky) + 8 * ε)) +
      (Math.abs(hk) + 2 * ε * norm(kpx, kpy) + η) *
        (Math.abs(Wj) + 4 * ε * (norm(ix + jx, iy + jy) + norm(px + jx, py + jy) + 8 * ε));
    return areApart(left, right, ceiling) ? signOf(left - right) : this.ask('perimeterGain', i, j, k);
  }

  override compareInscribed(i: number, j: number, k: number, r: number, s: number, t: number): Sign {
    const { xy, η } = this;
    const jx = xy[2 * j] - xy[2 * i], jy = xy[2 * j + 1] - xy[2 * i + 1];
    const kx = xy[2 * k] - xy[2 * i], ky = xy[2 * k + 1] - xy[2 * i + 1];
    const sx = xy[2 * s] - xy[2 * r], sy = xy[2 * s + 1] - xy[2 * r + 1];
    const tx = xy[2 * t] - xy[2 * r], ty = xy[2 * t + 1] - xy[2 * r + 1];
    const left = jx * ky - jy * kx, right = sx * ty - sy * tx;
    if (this.isTrusted) return signOf(left - right);

    const ceiling = norm(left, right) + slack(norm(jx, jy), norm(kx, ky), η) + slack(norm(sx, sy), norm(tx, ty), η);
    return areApart(left, right, ceiling) ? signOf(left - right) : this.ask('compareInscribed', i, j, k, r, s, t);
  }
}

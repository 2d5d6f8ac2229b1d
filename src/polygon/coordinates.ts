import { ulpExponent } from '../exact/binary.js';
import { parseNumber } from '../exact/number-text.js';
import { Rational } from '../exact/rational.js';
import type { Vertices } from '../predicates/kernel.js';

/** An exact value that is not yet built: a double, checked text, or a fraction. */
export type Source = number | string | Rational;

/** Points that nobody else can change. Exact values are built only when they are asked for. */
export class Coordinates implements Vertices {
  readonly areDoubles: boolean;

  /** Without `sources`, `nearest` is exact. */
  constructor(
    readonly count: number,
    readonly nearest: Float64Array,
    readonly magnitude: number,
    private readonly sources?: readonly Source[],
    private denominator?: bigint,
  ) {
    this.areDoubles = sources === undefined;
  }

  exact(coordinate: number): Rational {
    const source = this.sources === undefined ? this.nearest[coordinate] : this.sources[coordinate];
    if (typeof source === 'number') return Rational.fromNumber(source);
    return typeof source === 'string' ? parseNumber(source) : source;
  }

  commonDenominator(): bigint | undefined {
    if (this.areDoubles && this.denominator === undefined) {
      let finest = 1;
      let isWhole = true;
      for (let i = 0; i < this.nearest.length; i++) {
        const value = this.nearest[i];
        if (value === Math.floor(value)) continue;
        if (isWhole || Math.abs(value) < finest) finest = Math.abs(value);
        isWhole = false;
      }
      this.denominator = isWhole ? 1n : 1n << BigInt(-ulpExponent(finest));
    }
    return this.denominator;
  }

  /** The points at `indices`, followed by the first two of them again. */
  ring(indices: Int32Array): Coordinates {
    const count = indices.length;
    const from = this.nearest;
    const nearest = new Float64Array(2 * count + 4);
    for (let i = 0; i < count; i++) {
      nearest[2 * i] = from[2 * indices[i]];
      nearest[2 * i + 1] = from[2 * indices[i] + 1];
    }
    nearest.copyWithin(2 * count, 0, 4);
    let sources: Source[] | undefined;
    if (this.sources !== undefined) {
      sources = [];
      for (let i = 0; i < count + 2; i++) {
        const index = indices[i % count];
        sources.push(this.sources[2 * index], this.sources[2 * index + 1]);
      }
    }
    return new Coordinates(count, nearest, this.magnitude, sources, this.denominator);
  }
}

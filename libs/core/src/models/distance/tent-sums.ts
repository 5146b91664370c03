import type { Locus } from '../../problem/problem';
import { stepAt } from '../../problem/weight-profile';
import { sumCoverage } from './coverage';

/** Σ_h tent(h)·tent(h − distance) over all integers, for tents of height 1: a discrete cubic spline. */
export function tentOverlap(distance: number, radius: number): number {
  const outer = 2 * radius - distance;
  const inner = radius - distance;
  const spline = outer * (outer * outer - 1) - (inner > 0 ? 4 * inner * (inner * inner - 1) : 0);
  return spline / (6 * radius * radius);
}

/**
 * Exact weighted sums over the candidates' tents, `quality · (1 − distance / radius)`.
 * A circle is read as a line, which overlooks overlap across its origin and so errs high.
 */
export class TentSums {
  /** What each candidate covers alone. */
  readonly alone: Float64Array;
  /** The weight under a candidate's tent where it is the same throughout, else −1. */
  readonly evenWeight: Float64Array;
  private readonly single = {
    position: new Float64Array(1),
    quality: new Float64Array(1),
    count: 1,
  };
  private readonly pair = new Int32Array(2);
  private readonly perBase: number;

  constructor(readonly locus: Locus) {
    const { position, quality, weight, radius } = locus;
    this.perBase = 1 / radius;
    this.alone = new Float64Array(position.length);
    this.evenWeight = new Float64Array(position.length);
    for (let i = 0, step = 0; i < position.length; i++) {
      while (weight.starts[step + 1] <= position[i] - radius + 1) step++;
      const even = weight.starts[step + 1] >= position[i] + radius;
      this.evenWeight[i] = even ? weight.values[step] : -1;
      this.alone[i] = even
        ? quality[i] * radius * weight.values[step]
        : this.aloneUpTo(i, position[i] + radius);
    }
  }

  /** What a candidate covers alone among the bases up to `last`. */
  aloneUpTo(candidate: number, last: number): number {
    const { position, quality, weight, radius } = this.locus;
    this.single.position[0] = position[candidate];
    this.single.quality[0] = quality[candidate];
    return sumCoverage(this.single, weight, radius, position[candidate] - radius, last);
  }

  /** What two candidates both cover, `first` not after `second`. */
  overlap(first: number, second: number): number {
    const { position, quality, radius } = this.locus;
    const distance = position[second] - position[first];
    if (distance >= 2 * radius) return 0;
    const weight = Math.max(this.evenWeight[first], this.evenWeight[second]);
    if (weight >= 0)
      return weight * quality[first] * quality[second] * tentOverlap(distance, radius);
    this.pair[0] = second;
    this.pair[1] = first;
    return this.sharedByEnds(this.pair, 2);
  }

  /** What the two ends of a window both cover and the markers between them miss. Last marker first. */
  sharedByEnds(window: Int32Array, size: number): number {
    const { position, weight, radius } = this.locus;
    const last = position[window[size - 1]] + radius - 1;
    let base = position[window[0]] - radius + 1;
    const even = this.evenWeight[window[0]];
    let step = even >= 0 ? 0 : stepAt(weight, base);
    let sum = 0;
    for (let ahead = size - 1; base <= last;) {
      while (ahead >= 0 && position[window[ahead]] <= base) ahead--;
      let end = ahead >= 0 && position[window[ahead]] <= last ? position[window[ahead]] : last + 1;
      if (even < 0) {
        while (weight.starts[step + 1] <= base) step++;
        end = Math.min(end, weight.starts[step + 1]);
      }
      if (size > 5) end = Math.min(end, base + Math.ceil(radius / (2 * size)));
      sum +=
        (even >= 0 ? even : weight.values[step]) *
        this.sharedOver(window, size, ahead, base, end - base);
      base = end;
    }
    return sum;
  }

  /**
   * Over bases with no bend, the markers up to `ahead` lying further on. About their middle, the
   * product is a polynomial whose odd terms cancel; terms past the fifth power are below 1e-8.
   */
  private sharedOver(
    window: Int32Array,
    size: number,
    ahead: number,
    first: number,
    bases: number,
  ): number {
    const { position, quality } = this.locus;
    const middle = first + (bases - 1) * 0.5;
    let constant = 1;
    let linear = 0;
    let square = 0;
    let cube = 0;
    let fourth = 0;
    for (let i = 0; i < size; i++) {
      const height = quality[window[i]];
      let slope = (i <= ahead ? height : -height) * this.perBase;
      let value = height + slope * (middle - position[window[i]]);
      if (i > 0 && i < size - 1) {
        value = 1 - value;
        slope = -slope;
      }
      fourth = fourth * value + cube * slope;
      cube = cube * value + square * slope;
      square = square * value + linear * slope;
      linear = linear * value + constant * slope;
      constant *= value;
    }
    const variance = (bases * bases - 1) * (1 / 12);
    return bases * (constant + variance * (square + fourth * (3 * bases * bases - 7) * 0.05));
  }
}

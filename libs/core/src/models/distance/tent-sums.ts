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

  constructor(readonly locus: Locus) {
    const { position, quality, weight, radius } = locus;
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
      let end = ahead >= 0 ? Math.min(last + 1, position[window[ahead]]) : last + 1;
      if (even < 0) {
        while (weight.starts[step + 1] <= base) step++;
        end = Math.min(end, weight.starts[step + 1]);
      }
      if (size > 5) end = Math.min(end, base + Math.ceil(radius / (2 * size)));
      sum +=
        (even >= 0 ? even : weight.values[step]) * this.sharedOver(window, size, base, end - base);
      base = end;
    }
    return sum;
  }

  /** The three-node Gauss rule for sums, as in `sumCoverage`, with the nodes in one loop for speed. */
  private sharedOver(window: Int32Array, size: number, first: number, bases: number): number {
    const { position, quality, radius } = this.locus;
    const middle = first + (bases - 1) / 2;
    const offsetSquared = bases > 1 ? (3 * bases * bases - 7) / 20 : 0;
    const offset = Math.sqrt(offsetSquared) / radius;
    let [below, at, above] = [1, 1, 1];
    for (let i = 0; i < size; i++) {
      const distance = (middle - position[window[i]]) / radius;
      const detect = quality[window[i]] * (1 - Math.abs(distance));
      const isEnd = i === 0 || i === size - 1;
      const value = isEnd ? detect : 1 - detect;
      const change = (distance < 0 === isEnd ? offset : -offset) * quality[window[i]];
      below *= value - change;
      at *= value;
      above *= value + change;
    }
    const outerShare = bases > 1 ? (bases * bases - 1) / 12 / offsetSquared : 0;
    return bases * ((outerShare * (below + above)) / 2 + (1 - outerShare) * at);
  }
}

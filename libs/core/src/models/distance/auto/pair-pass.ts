import { traceChain } from '../../../problem/feasible-chain';
import { START, type Chain } from '../../../problem/problem';
import { droppableCandidates } from '../../../problem/rules';
import { WindowMaximum } from '../../../util/window-maximum';
import type { TentSums } from '../tent-sums';

/** At a price, no chain's `covered − price · cost` exceeds `bound`; `chain` is the pass's best. */
export interface PassResult {
  chain: Chain;
  bound: number;
}

/** For a locus whose candidates each stand for several: see `envelope`. */
export interface StandIns {
  /** Covered weight to allow for on top of each candidate's own. */
  credit: Float64Array;
  /** How many times each may be chosen. */
  copies: Uint32Array;
}

/**
 * The best chain when each marker's gain is scored against only the marker before it. That never
 * underestimates coverage, and is exact while no base sees three markers.
 *
 * In a true optimum every marker that the rules let go pays its price, so pairs in which one does
 * not are skipped. That keeps the bound sound, and much tighter where qualities differ.
 */
export class PairPass {
  private readonly droppable: Uint8Array;
  private readonly previous: Int32Array;
  // The candidates that can pay the price, in order, after START at index 0.
  private readonly live: Int32Array;
  private readonly livePosition: Float64Array;
  private readonly liveQuality: Float64Array;
  private readonly liveSlack: Float64Array;
  private readonly liveTotal: Float64Array;
  private readonly farBest: WindowMaximum;
  /** Overlaps under uneven weight have no closed form, so they are kept between passes. */
  private readonly unevenOverlaps = new Map<number, number[]>();

  constructor(
    private readonly sums: TentSums,
    private readonly standIns?: StandIns,
  ) {
    const size = sums.locus.position.length + 1;
    this.droppable = droppableCandidates(sums.locus);
    this.previous = new Int32Array(size);
    this.live = new Int32Array(size).fill(START);
    this.livePosition = new Float64Array(size).fill(-Infinity);
    this.liveQuality = new Float64Array(size);
    this.liveSlack = new Float64Array(size);
    this.liveTotal = new Float64Array(size);
    this.farBest = new WindowMaximum(this.liveTotal);
  }

  run(price: number): PassResult {
    const { live, livePosition, liveQuality, liveSlack, liveTotal, farBest, previous, standIns } =
      this;
    const { alone, evenWeight } = this.sums;
    const { position, quality, cost, earliest, latest, radius } = this.sums.locus;
    farBest.reset();
    let liveCount = 1;
    let first = 0;
    let far = 0;
    let last = 0;
    let lowestQuality = 1;

    for (let i = 0; i < position.length; i++) {
      const profit = alone[i] - price * cost[i] + (standIns ? standIns.credit[i] : 0);
      const slack = this.droppable[i] ? profit : Infinity;
      if (slack <= 0) continue;
      while (first < liveCount && live[first] < earliest[i]) first++;
      while (last + 1 < liveCount && live[last + 1] <= latest[i]) last++;
      while (far < last && position[i] - livePosition[far + 1] >= 2 * radius) far++;

      let before = farBest.argmax(first, far);
      let best = before < 0 ? -Infinity : liveTotal[before];
      const even = evenWeight[i] >= 0;
      const scale = (quality[i] * evenWeight[i]) / (6 * radius * radius);
      const edge = 2 * radius - position[i];
      for (let j = Math.max(first, far + 1); j <= last; j++) {
        let loss: number;
        if (even) {
          // `tentOverlap`, inlined: this is the innermost loop of the solver.
          const outer = edge + livePosition[j];
          const inner = outer - radius;
          let overlap = outer * (outer * outer - 1);
          if (inner > 0) overlap -= 4 * inner * (inner * inner - 1);
          overlap *= scale;
          if (overlap * lowestQuality > slack) break;
          loss = overlap * liveQuality[j];
        } else loss = this.unevenOverlap(live[j], i);
        if (liveTotal[j] - loss > best && loss <= slack && loss <= liveSlack[j]) {
          best = liveTotal[j] - loss;
          before = j;
        }
      }
      if (before < 0) continue;

      if (standIns && standIns.copies[i] > 1) {
        best += (standIns.copies[i] - 1) * Math.max(0, profit - this.sums.overlap(i, i));
      }
      previous[i] = live[before];
      live[liveCount] = i;
      livePosition[liveCount] = position[i];
      liveQuality[liveCount] = quality[i];
      liveSlack[liveCount] = slack;
      liveTotal[liveCount++] = best + profit;
      lowestQuality = Math.min(lowestQuality, quality[i]);
    }

    while (first < liveCount && live[first] < earliest[position.length]) first++;
    const end = farBest.argmax(first, liveCount - 1);
    return { chain: traceChain(previous, live[end]), bound: liveTotal[end] };
  }

  private unevenOverlap(first: number, second: number): number {
    let known = this.unevenOverlaps.get(second);
    if (!known) this.unevenOverlaps.set(second, (known = []));
    while (known.length < second - first)
      known.push(this.sums.overlap(second - 1 - known.length, second));
    return known[second - first - 1];
  }
}

import type { Chain } from '../../../problem/problem';
import type { CellGrid } from '../cell-grid';
import type { TentSums } from '../tent-sums';

const LOG_LEVELS = 4096;
const MOST_DEPTH = 6.5;

/** −ln(miss) at even steps. It is convex, so reading between the steps errs high, which is safe. */
const DEPTH = Float64Array.from(
  { length: LOG_LEVELS + 2 },
  (_, level) => -Math.log(Math.max(level, 0.5) / LOG_LEVELS),
);

const T = globalThis as unknown as { CAPA?: number; CAPB?: number };
/**
 * A bound for dense chains. For any level m in (0, 1], with z = −ln m, a base's coverage is at most
 *
 *     1 − m·(1 + z) + Σ over markers of [ m·min(−ln miss, z) + max(0, m − miss) ]
 *
 * which is linear in the choice of markers: each is then taken or left on its own. Every choice of
 * levels gives a sound bound. Good ones come from coordinate ascent on fractions of markers.
 * Capping at z makes this several times tighter than the plain tangent of 1 − e^−z.
 */
export class Relaxation {
  private readonly share: Float64Array;
  private readonly lastGain: Float64Array;
  private readonly depth: Float64Array;
  private readonly level: Float64Array;
  private readonly cap: Float64Array;
  // One candidate's tent at the cell edges from `firstCell` on.
  private readonly miss: Float64Array;
  private readonly tentDepth: Float64Array;
  private firstCell = 0;
  private cellCount = 0;
  private curvature = 0;
  private started = false;

  constructor(
    private readonly sums: TentSums,
    private readonly grid: CellGrid,
  ) {
    this.share = new Float64Array(grid.place.length);
    this.lastGain = new Float64Array(grid.place.length);
    this.depth = new Float64Array(grid.weight.length);
    this.level = new Float64Array(grid.weight.length);
    this.cap = new Float64Array(grid.weight.length);
    this.miss = new Float64Array(2 * Math.ceil(grid.reach) + 3);
    this.tentDepth = new Float64Array(this.miss.length);
  }

  /** No chain's `covered − price · cost` exceeds the result. Later calls start from the last one. */
  bound(price: number, hint: Chain, sweeps: number): number {
    if (!this.started) {
      for (const candidate of hint) this.share[candidate] = 1;
      this.depth.fill(MOST_DEPTH);
      this.recap();
      sweeps += 2;
      this.started = true;
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.recap();
      this.ascend(price, sweep === 0);
    }
    return this.settle(price);
  }

  /** Rebuilds the depths from the shares, each marker's part capped near the last depth. */
  private recap(): void {
    const { share, depth, level, cap } = this;
    for (let cell = 0; cell < depth.length; cell++)
      cap[cell] = depth[cell] * (T.CAPA ?? 1) + (T.CAPB ?? 0.1);
    depth.fill(0);
    for (let i = 0; i < share.length; i++) {
      if (share[i] === 0) continue;
      this.loadTent(i);
      for (let k = 0, cell = this.firstCell; k < this.cellCount; k++, cell++)
        depth[cell] += share[i] * this.cappedDepth(k, cell);
    }
    for (let cell = 0; cell < depth.length; cell++)
      level[cell] = Math.exp(-Math.min(depth[cell], MOST_DEPTH));
  }

  private ascend(price: number, everyCandidate: boolean): void {
    const { share, lastGain } = this;
    const { cost, earliest } = this.sums.locus;
    for (let i = 0; i < share.length; i++) {
      const due = price * cost[i];
      const forced = earliest[i + 1] === i;
      if (
        share[i] === 0 &&
        !forced &&
        (this.sums.alone[i] <= due || (!everyCandidate && lastGain[i] < 0.9 * due))
      )
        continue;
      lastGain[i] = this.gain(i);
      this.shift(i, forced ? 1 : this.step(lastGain[i], due));
    }
  }

  /**
   * The bound. Shares only grow here, so levels only fall, and a gain read early still holds at the
   * end. That spares the penalty of many candidates that each just pass their price.
   */
  private settle(price: number): number {
    const { share, depth, level, grid } = this;
    const { cost, earliest } = this.sums.locus;
    let bound = 0;
    for (let i = 0; i < share.length; i++) {
      const due = price * cost[i];
      const forced = earliest[i + 1] === i;
      // A marker that cannot pay even alone is in no optimum, unless a rule wants it.
      if (this.sums.alone[i] <= due && earliest[share.length] < 0) continue;
      let gain = this.gain(i);
      if (gain > due && share[i] < 1) {
        this.shift(i, this.step(gain, due));
        gain = this.gain(i);
      }
      bound += forced ? gain - due : Math.max(0, gain - due);
    }
    for (let cell = 0; cell < depth.length; cell++) {
      bound += grid.weight[cell] * (1 - level[cell] * (1 + Math.min(depth[cell], MOST_DEPTH)));
    }
    return bound;
  }

  private step(gain: number, due: number): number {
    if (this.curvature === 0 || gain === 0 || due === 0) return gain > due ? 1 : -1;
    return (Math.log(gain / due) * gain) / this.curvature;
  }

  /** Changes the share of the candidate whose tent is loaded. */
  private shift(candidate: number, step: number): void {
    const { share, depth, level } = this;
    const change = Math.min(1, Math.max(0, share[candidate] + step)) - share[candidate];
    if (change === 0) return;
    share[candidate] += change;
    for (let k = 0, cell = this.firstCell; k < this.cellCount; k++, cell++) {
      depth[cell] = Math.max(0, depth[cell] + change * this.cappedDepth(k, cell));
      level[cell] = Math.exp(-Math.min(depth[cell], MOST_DEPTH));
    }
  }

  private cappedDepth(k: number, cell: number): number {
    const cap = this.cap[cell];
    const left = this.tentDepth[k];
    const right = this.tentDepth[k + 1];
    return ((left < cap ? left : cap) + (right < cap ? right : cap)) / 2;
  }

  private loadTent(candidate: number): void {
    const { place, reach } = this.grid;
    const { miss, tentDepth } = this;
    const quality = this.sums.locus.quality[candidate];
    const slope = quality / reach;
    const firstCell = Math.floor(place[candidate] - reach);
    const cellCount = Math.ceil(place[candidate] + reach) - firstCell;
    const at = place[candidate] - firstCell;
    for (let k = 0; k <= cellCount; k++) {
      const value = k === 0 || k === cellCount ? 1 : 1 - quality + slope * Math.abs(k - at);
      const scaled = value * LOG_LEVELS;
      const index = scaled | 0;
      miss[k] = value;
      tentDepth[k] = DEPTH[index] + (scaled - index) * (DEPTH[index + 1] - DEPTH[index]);
    }
    this.firstCell = firstCell;
    this.cellCount = cellCount;
  }

  /**
   * At least the candidate's term, summed over the bases. The term is convex in the miss chance, so
   * the chord across a cell errs high, but for the peak between two edges, which is added.
   */
  private gain(candidate: number): number {
    this.loadTent(candidate);
    const { miss, tentDepth, depth, level, cellCount } = this;
    const { weight, moment, place, reach, width } = this.grid;
    let gain = 0;
    let curvature = 0;
    for (let k = 0, cell = this.firstCell; k < cellCount; k++, cell++) {
      const here = level[cell];
      const most = here * (1 + (depth[cell] < MOST_DEPTH ? depth[cell] : MOST_DEPTH));
      const left = miss[k] >= here ? here * tentDepth[k] : most - miss[k];
      const right = miss[k + 1] >= here ? here * tentDepth[k + 1] : most - miss[k + 1];
      gain += weight[cell] * left + moment[cell] * (right - left);
      curvature += (weight[cell] * left * left) / here;
    }
    this.curvature = curvature;

    const { quality } = this.sums.locus;
    const peakCell = Math.floor(place[candidate]);
    const offset = place[candidate] - peakCell;
    const height = (2 * offset * (1 - offset) * quality[candidate]) / reach;
    const peakWeight =
      this.sums.evenWeight[candidate] >= 0 && width > 1 ? weight[peakCell] / 2 : weight[peakCell];
    return gain + height * peakWeight * Math.min(1, level[peakCell] / (1 - quality[candidate]));
  }
}

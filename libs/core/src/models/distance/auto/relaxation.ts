import type { Chain } from '../../../problem/problem';
import type { CellGrid } from '../cell-grid';
import type { TentSums } from '../tent-sums';
import { spreadShares } from './spread-shares';

const LOG_LEVELS = 4096;
const LEAST_STEP = 5e-4;
/** Neighbours taken in turn overshoot together. Candidates are visited in strides, shuffled. */
const [STRIDE, STRIDE_SHUFFLE] = [37, 14];
const BLOCK = 64 * STRIDE;

/** −ln(miss) at even steps. It is convex, so reading between the steps errs high, which is safe. */
const DEPTH = Float64Array.from(
  { length: LOG_LEVELS + 2 },
  (_, level) => -Math.log(Math.max(level, 1e-300) / LOG_LEVELS),
);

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
  private share: Float64Array = new Float64Array();
  private readonly order: Uint32Array;
  private readonly lastGain: Float64Array;
  private readonly depth: Float64Array;
  private readonly level: Float64Array;
  // One candidate's tent at the cell edges from `firstCell` on.
  private readonly miss: Float64Array;
  private readonly tentDepth: Float64Array;
  private firstCell = 0;
  private cellCount = 0;
  private curvature = 0;
  /** The depth at which the loaded tent is cut off when it shapes the levels. */
  private cap = 0;
  private price = 0;
  private hintSize = 0;

  constructor(
    private readonly sums: TentSums,
    private readonly grid: CellGrid,
  ) {
    this.order = stridedOrder(grid.place.length);
    this.lastGain = new Float64Array(grid.place.length);
    this.depth = new Float64Array(grid.weight.length);
    this.level = new Float64Array(grid.weight.length);
    this.miss = new Float64Array(2 * Math.ceil(grid.reach) + 3);
    this.tentDepth = new Float64Array(this.miss.length);
  }

  /**
   * No chain's `covered − price · cost` exceeds the result. `hint` is a good chain at this price.
   * Each call starts from the last one's shares.
   */
  bound(price: number, hint: Chain, sweeps: number): number {
    this.price = price;
    const growth = hint.length / this.hintSize;
    this.share =
      growth < 2
        ? this.share.map((share) => Math.min(1, share * growth))
        : spreadShares(this.sums.locus, hint);
    this.hintSize = hint.length;
    this.layLevels();
    for (let sweep = 0; sweep < sweeps; sweep++) this.ascend(sweep === 0);
    this.matchLevels();
    return this.settle();
  }

  private layLevels(): void {
    const { share, depth } = this;
    depth.fill(0);
    for (let i = 0; i < share.length; i++) {
      if (share[i] === 0) continue;
      this.loadTent(i);
      for (let k = 0; k < this.cellCount; k++)
        depth[this.firstCell + k] += share[i] * this.cappedDepth(k);
    }
    this.matchLevels();
  }

  private matchLevels(): void {
    const { depth, level } = this;
    for (let cell = 0; cell < depth.length; cell++) level[cell] = Math.exp(-depth[cell]);
  }

  private ascend(everyCandidate: boolean): void {
    const { share, lastGain, order } = this;
    const { cost, earliest } = this.sums.locus;
    for (let turn = 0; turn < order.length; turn++) {
      const i = order[turn];
      const due = this.price * cost[i];
      const forced = earliest[i + 1] === i;
      const hopeless = this.sums.alone[i] <= due || (!everyCandidate && lastGain[i] < 0.93 * due);
      if (share[i] === 0 && !forced && hopeless) continue;
      lastGain[i] = this.gain(i);
      this.shift(i, forced ? 1 : this.step(lastGain[i], due));
    }
  }

  /**
   * The bound. Shares only grow here, so levels only fall, and a gain read early still holds at the
   * end. That spares the penalty of many candidates that each just pass their price.
   */
  private settle(): number {
    const { share, level, grid, order, price } = this;
    const { cost, earliest } = this.sums.locus;
    let bound = 0;
    for (let turn = 0; turn < order.length; turn++) {
      const i = order[turn];
      const due = price * cost[i];
      const forced = earliest[i + 1] === i;
      // A marker that cannot pay even alone is in no optimum, unless a rule wants it.
      if (this.sums.alone[i] <= due && earliest[share.length] < 0) continue;
      let gain = this.gain(i);
      if (gain > due && this.shift(i, this.step(gain, due))) gain = this.gain(i);
      bound += forced ? gain - due : Math.max(0, gain - due);
    }
    for (let cell = 0; cell < level.length; cell++) {
      bound +=
        grid.weight[cell] * (level[cell] > 0 ? 1 - level[cell] * (1 - Math.log(level[cell])) : 1);
    }
    return bound;
  }

  private step(gain: number, due: number): number {
    if (this.curvature === 0 || gain === 0 || due === 0) return gain > due ? 1 : -1;
    return (Math.log(gain / due) * gain) / this.curvature;
  }

  /** Changes the share of the candidate whose tent is loaded. */
  private shift(candidate: number, step: number): boolean {
    const { share, depth, level } = this;
    const change = Math.min(1, Math.max(0, share[candidate] + step)) - share[candidate];
    if (change === 0 || (Math.abs(step) < LEAST_STEP && share[candidate] + change > 0))
      return false;
    share[candidate] += change;
    for (let k = 0, cell = this.firstCell; k < this.cellCount; k++, cell++) {
      const deeper = Math.max(-depth[cell], change * this.cappedDepth(k));
      depth[cell] += deeper;
      // When deepening, the series leaves the level above e^−depth, which `gain` may rely on.
      level[cell] =
        Math.abs(deeper) < 0.3
          ? level[cell] / (1 + deeper * (1 + deeper * 0.5))
          : level[cell] * Math.exp(-deeper);
    }
    return true;
  }

  private cappedDepth(k: number): number {
    const { cap } = this;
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
    const payback = this.sums.alone[candidate] / (this.price * this.sums.locus.cost[candidate]);
    this.cap = 0.5 + (payback > 1 ? Math.log(payback) : 0);
    this.firstCell = firstCell;
    this.cellCount = cellCount;
  }

  /**
   * At least the candidate's term, summed over the bases. The term is convex in the miss chance, so
   * the chord across a cell errs high, but for the peak between two edges, which is added.
   */
  private gain(candidate: number): number {
    this.loadTent(candidate);
    const { miss, tentDepth, depth, level, cellCount, cap } = this;
    const { weight, moment, place, reach, width } = this.grid;
    let gain = 0;
    let curvature = 0;
    for (let k = 0, cell = this.firstCell; k < cellCount; k++, cell++) {
      const here = level[cell];
      const most = here * (1 + depth[cell]);
      const left = miss[k] >= here ? here * tentDepth[k] : most - miss[k];
      const right = miss[k + 1] >= here ? here * tentDepth[k + 1] : most - miss[k + 1];
      gain += weight[cell] * left + moment[cell] * (right - left);
      curvature += weight[cell] * left * (tentDepth[k] < cap ? tentDepth[k] : cap);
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

function stridedOrder(count: number): Uint32Array {
  const order = new Uint32Array(count);
  let next = 0;
  // Block by block, so that the cells in use stay in the processor's cache.
  for (let block = 0; block < count; block += BLOCK) {
    const end = Math.min(count, block + BLOCK);
    for (let pass = 0; pass < STRIDE; pass++) {
      for (let i = block + ((pass * STRIDE_SHUFFLE) % STRIDE); i < end; i += STRIDE)
        order[next++] = i;
    }
  }
  return order;
}

import { feasibleChain } from '../../../problem/feasible-chain';
import { START, type Chain } from '../../../problem/problem';
import type { CellGrid } from '../cell-grid';
import type { TentSums } from '../tent-sums';
import type { PassResult } from './pair-pass';
import { spreadShares } from './spread-shares';
import { tentDepths, type TentDepths } from './tent-depths';

const LEAST_STEP = 5e-4;
/** Neighbours taken in turn overshoot together. Candidates are visited in strides, shuffled. */
const [STRIDE, STRIDE_SHUFFLE] = [37, 14];
const BLOCK = 64 * STRIDE;

/**
 * A bound for dense chains. For any level m in (0, 1], with z = −ln m, a base's coverage is at most
 *
 *     1 − m·(1 + z) + Σ over markers of [ m·min(−ln miss, z) + max(0, m − miss) ]
 *
 * which is linear in the choice of markers, so the best chain for it is easy to find. Every choice of
 * levels gives a sound bound. Good ones come from coordinate ascent on fractions of markers.
 * Capping at z makes this several times tighter than the plain tangent of 1 − e^−z.
 */
export class Relaxation {
  private share: Float64Array = new Float64Array();
  private readonly order: Uint32Array;
  private readonly tents: TentDepths;
  private readonly lastGain: Float64Array;
  private readonly depth: Float64Array;
  private readonly level: Float64Array;
  private price = 0;
  private hintSize = 0;

  constructor(
    private readonly sums: TentSums,
    private readonly grid: CellGrid,
  ) {
    this.order = stridedOrder(grid.place.length);
    this.tents = tentDepths(grid, sums.locus.quality);
    this.lastGain = new Float64Array(grid.place.length);
    this.depth = new Float64Array(grid.weight.length);
    this.level = new Float64Array(grid.weight.length);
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
    this.layDepths();
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.matchLevels();
      this.ascend(sweep === 0);
    }
    this.matchLevels();
    return this.settle();
  }

  private layDepths(): void {
    const { share, depth } = this;
    const { cellCount, firstCell, depths } = this.tents;
    depth.fill(0);
    for (let i = 0; i < share.length; i++) {
      if (share[i] === 0) continue;
      const cap = this.capOf(i);
      const half = share[i] / 2;
      let left = 0;
      for (
        let cell = firstCell[i], edge = i * (cellCount + 1) + 1, end = cell + cellCount;
        cell < end;
        cell++, edge++
      ) {
        const right = depths[edge] < cap ? depths[edge] : cap;
        depth[cell] += half * (left + right);
        left = right;
      }
    }
  }

  private matchLevels(): void {
    const { depth, level } = this;
    for (let cell = 0; cell < depth.length; cell++) {
      if (depth[cell] < 0) depth[cell] = 0;
      level[cell] = Math.exp(-depth[cell]);
    }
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
      this.shift(i, forced ? 1 : this.step(i, lastGain[i], due));
    }
  }

  /**
   * As `bound`, where a minimum spacing forbids the shares that `ascend` would reach. The shares
   * are instead a mixture of chains that keep the rules, moved toward each best one (Frank–Wolfe).
   */
  boundByChains(price: number, hint: Chain, rounds: number): number {
    const { lastGain } = this;
    this.price = price;
    this.share = spreadShares(this.sums.locus, hint);
    this.hintSize = 0;
    let lowest = Infinity;
    for (let round = 0; round < rounds; round++) {
      this.layDepths();
      this.matchLevels();
      for (let i = 0; i < lastGain.length; i++) lastGain[i] = this.gain(i);
      const { chain, bound } = this.bestChain();
      lowest = Math.min(lowest, bound);
      const step = 1 / (round + 4);
      for (let i = 0; i < lastGain.length; i++) this.share[i] *= 1 - step;
      for (const marker of chain) this.share[marker] += step;
    }
    return lowest;
  }

  /**
   * Shares only grow here, so levels only fall, and a gain read early still holds at the end. That
   * spares the penalty of many candidates that each just pass their price.
   */
  private settle(): number {
    const { lastGain, order, price } = this;
    const { alone, locus } = this.sums;
    const hasRules = locus.earliest[order.length] !== START;
    for (let turn = 0; turn < order.length; turn++) {
      const i = order[turn];
      const due = price * locus.cost[i];
      // A marker that cannot pay even alone is in no optimum, unless a rule wants it.
      lastGain[i] = alone[i] <= due && !hasRules ? 0 : this.gain(i);
      if (lastGain[i] > due && this.shift(i, this.step(i, lastGain[i], due)))
        lastGain[i] = this.gain(i);
    }
    return this.bestChain().bound;
  }

  /** The bound from `lastGain` and the levels. A circle is cut open, which only loosens it. */
  private bestChain(): PassResult {
    const { level, grid, lastGain, price } = this;
    const { locus } = this.sums;
    const profit = (i: number) => lastGain[i] - price * locus.cost[i];
    const chain = feasibleChain({ ...locus, circle: null }, profit);
    let bound = chain.reduce((sum, marker) => sum + profit(marker), 0);
    for (let cell = 0; cell < level.length; cell++) {
      bound +=
        grid.weight[cell] * (level[cell] > 0 ? 1 - level[cell] * (1 - Math.log(level[cell])) : 1);
    }
    return { chain, bound };
  }

  /** The change of share that would bring a gain to its price. */
  private step(candidate: number, gain: number, due: number): number {
    if (gain === 0 || due === 0) return gain > due ? 1 : -1;
    return Math.log(gain / due) / this.tents.steepness[candidate];
  }

  /** The depth at which a tent is cut off when it shapes the levels: a little past theirs. */
  private capOf(candidate: number): number {
    const payback = this.sums.alone[candidate] / (this.price * this.sums.locus.cost[candidate]);
    return 0.5 + (payback > 1 ? Math.log(Math.min(payback, 1e6)) : 0);
  }

  private shift(candidate: number, step: number): boolean {
    const { share, depth, level } = this;
    const { cellCount, firstCell, depths } = this.tents;
    const change = Math.min(1, Math.max(0, share[candidate] + step)) - share[candidate];
    if (change === 0 || (Math.abs(step) < LEAST_STEP && share[candidate] + change > 0))
      return false;
    share[candidate] += change;
    const cap = this.capOf(candidate);
    const isSmall = Math.abs(change) * cap < 0.4;
    let left = 0;
    for (
      let cell = firstCell[candidate],
        edge = candidate * (cellCount + 1) + 1,
        end = cell + cellCount;
      cell < end;
      cell++, edge++
    ) {
      const right = depths[edge] < cap ? depths[edge] : cap;
      const deeper = change * 0.5 * (left + right);
      depth[cell] += deeper;
      // When deepening, the series leaves the level above e^−depth, which `gain` relies on.
      level[cell] *= isSmall ? 1 - deeper * (1 - deeper * 0.5) : Math.exp(-deeper);
      left = right;
    }
    return true;
  }

  /**
   * At least the candidate's term, summed over the bases. The term is convex in the miss chance, so
   * the chord across a cell errs high, but for the peak between two edges, which is added.
   */
  private gain(candidate: number): number {
    const { depth, level } = this;
    const { cellCount, firstCell, depths } = this.tents;
    const { weight, moment, place, reach, width } = this.grid;
    const quality = this.sums.locus.quality[candidate];
    const at = place[candidate];
    const slope = quality / reach;
    let gain = 0;
    let leftDepth = 0;
    for (
      let cell = firstCell[candidate],
        edge = candidate * (cellCount + 1) + 1,
        end = cell + cellCount;
      cell < end;
      cell++, edge++
    ) {
      const rightDepth = depths[edge];
      const here = depth[cell];
      let left = level[cell] * leftDepth;
      let right = level[cell] * rightDepth;
      if (leftDepth > here)
        left = level[cell] * (1 + here) - (1 - quality + slope * Math.abs(cell - at));
      if (rightDepth > here)
        right = level[cell] * (1 + here) - (1 - quality + slope * Math.abs(cell + 1 - at));
      gain += weight[cell] * left + moment[cell] * (right - left);
      leftDepth = rightDepth;
    }

    const peakCell = Math.floor(at);
    const height = 2 * (at - peakCell) * (1 - at + peakCell) * slope;
    const peakWeight =
      this.sums.evenWeight[candidate] >= 0 && width > 1 ? weight[peakCell] / 2 : weight[peakCell];
    return (
      gain +
      height * peakWeight * (level[peakCell] >= 1 - quality ? 1 : level[peakCell] / (1 - quality))
    );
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

import { START, type Chain, type Locus } from '../../problem/problem';
import { mayWrap } from '../../problem/rules';
import type { CellGrid } from './cell-grid';

/** Keeps a marker's factor above zero, so that it can be divided out again. */
const MOST_QUALITY = 1 - 1e-6;

/** How a search weighs a candidate: `gain − price · cost`, or with `perCost`, `gain / cost`. */
export interface Appetite {
  price: number;
  maxCost: number;
  perCost: boolean;
}

/** A place in a chain. `first` and `last` are the chain's ends, which only a circle needs. */
export interface Slot {
  previous: number;
  next: number;
  first: number;
  last: number;
}

/** The weight that a chain leaves uncovered, sampled at cell centres. It guides searches only. */
export class Residual {
  /** The worth of the candidate that `bestFor` last returned. */
  bestWorth = 0;
  private readonly left: Float64Array;
  private readonly doubleSum: Float64Array;
  private readonly centre: number;
  private readonly turn: number;

  constructor(
    readonly locus: Locus,
    private readonly grid: CellGrid,
  ) {
    this.left = grid.weight.slice();
    this.doubleSum = new Float64Array(grid.weight.length + 2);
    this.centre = (grid.width - 1) / (2 * grid.width);
    this.turn = locus.circle ? locus.circle.length / grid.width : 0;
  }

  load(chain: Chain): void {
    this.left.set(this.grid.weight);
    for (let i = 0; i < chain.length; i++) this.add(chain[i]);
  }

  add(candidate: number): void {
    this.scale(candidate, true);
  }

  remove(candidate: number): void {
    this.scale(candidate, false);
  }

  /** What a candidate that is not in the chain would add. */
  gain(candidate: number): number {
    const { place, reach } = this.grid;
    const at = place[candidate] - this.centre;
    let sum = 0;
    for (let cell = Math.ceil(at - reach); cell < at + reach; cell++) {
      sum += this.left[cell] * (reach - Math.abs(cell - at));
    }
    return (sum * this.locus.quality[candidate]) / reach;
  }

  /** The candidate worth most among those that the rules allow in a slot; −1 if there is none. */
  bestFor(slot: Slot, { price, maxCost, perCost }: Appetite): number {
    const { earliest, latest, quality, cost, circle } = this.locus;
    const { place, reach } = this.grid;
    const { previous } = slot;
    let from = Math.max(previous + 1, earliest[slot.next]);
    let to = latest[slot.next];
    while (from <= to && latest[from] < previous) from++;
    while (to >= from && earliest[to] > previous) to--;
    this.bestWorth = -Infinity;
    if (from > to) return -1;

    // A tent is three ramps, so with the residual summed twice each gain takes three look-ups.
    const firstCell = Math.floor(place[from] - this.centre - reach);
    const cellCount = Math.ceil(place[to] + reach) - firstCell;
    const { doubleSum, left } = this;
    for (let i = 0, once = 0, twice = 0; i <= cellCount; i++) {
      doubleSum[i] = twice;
      once += left[firstCell + i];
      twice += once;
    }
    const origin = firstCell + this.centre;
    let best = -1;
    let bestWorth = -Infinity;
    for (let i = from; i <= to; i++) {
      const at = place[i] - origin;
      const tent =
        ramp(doubleSum, at + reach) - 2 * ramp(doubleSum, at) + ramp(doubleSum, at - reach);
      const gain = (tent * quality[i]) / reach;
      const worth = perCost ? gain / (cost[i] + 1e-12) : gain - price * cost[i];
      if (worth <= bestWorth || cost[i] > maxCost || (circle && !this.wraps(slot, i))) continue;
      best = i;
      bestWorth = worth;
    }
    this.bestWorth = bestWorth;
    return best;
  }

  private wraps({ previous, next, first, last }: Slot, candidate: number): boolean {
    const atEnd = next === this.locus.position.length;
    return mayWrap(this.locus, previous === START ? candidate : first, atEnd ? candidate : last);
  }

  private scale(candidate: number, adding: boolean): void {
    const at = this.grid.place[candidate] - this.centre;
    const quality = Math.min(this.locus.quality[candidate], MOST_QUALITY);
    this.scaleAround(at, quality, adding);
    if (this.turn === 0) return;
    this.scaleAround(at - this.turn, quality, adding);
    this.scaleAround(at + this.turn, quality, adding);
  }

  private scaleAround(at: number, quality: number, adding: boolean): void {
    const { left } = this;
    const { reach } = this.grid;
    const slope = quality / reach;
    const end = Math.min(left.length, Math.ceil(at + reach));
    for (let cell = Math.max(0, Math.ceil(at - reach)); cell < end; cell++) {
      const miss = 1 - quality + slope * Math.abs(cell - at);
      left[cell] = adding ? left[cell] * miss : left[cell] / miss;
    }
  }
}

function ramp(doubleSum: Float64Array, at: number): number {
  const cell = at | 0;
  return doubleSum[cell] + (at - cell) * (doubleSum[cell + 1] - doubleSum[cell]);
}

import type { Selection } from '../../../problem/problem';
import type { Draft } from './draft';
import { leastSelection, limitOf } from './fit';
import { additions } from './greedy';

/** Spare points, since polishing some makes their neighbours drop off the front. */
const SPARE_POINTS = 1.3;

/** The nested selections that greedy choice passes through, from the least that keeps the rules. */
export class GreedyPath {
  /** The markers in the order chosen. */
  private readonly order: number[];
  /** The gain for its price of each. */
  private readonly prices: number[];
  readonly fewest: number;

  constructor(private readonly draft: Draft) {
    draft.assign(leastSelection(draft, 'cost'));
    if (draft.size > draft.problem.maxMarkers) draft.assign(leastSelection(draft, 'count'));
    this.order = [...draft.selection()];
    this.prices = this.order.map(() => 0);
    this.fewest = Math.max(1, draft.size);
  }

  get length(): number {
    return this.order.length;
  }

  /** Walks to the path's end, and yields the length whenever it has doubled. */
  *walk(): Generator<number> {
    let next = 2 * this.fewest;
    for (const { candidate, priority } of additions(
      this.draft,
      limitOf(this.draft.problem, null),
    )) {
      this.order.push(candidate);
      this.prices.push(priority);
      if (this.length < next) continue;
      next *= 2;
      yield this.length;
    }
  }

  selection(size: number): Selection {
    return Uint32Array.from(this.order.slice(0, size)).sort();
  }

  /** What one more unit of cost would buy at this size; 0 at the end of the path. */
  priceAfter(size: number): number {
    return this.prices.at(size) ?? 0;
  }

  /** The longest start of the path within a cost, or else the shortest. */
  sizeWithin(budget: number): number {
    let cost = 0;
    const over = this.order.findIndex(
      (candidate) => (cost += this.draft.costs[candidate]) > budget,
    );
    return over < 0 ? this.length : Math.max(this.fewest, over);
  }

  /** At least `count` sizes if there are that many, closest where the front bends, and filling whole plates. */
  spreadSizes(count: number): number[] {
    const step = this.draft.problem.settings.plateSize ?? 1;
    const [low, high] = [Math.ceil(this.fewest / step), Math.ceil(this.length / step)];
    const points = Math.ceil(count * SPARE_POINTS);
    const sizes: number[] = [];
    for (let i = 0, steps = low - 1; steps < high; i++) {
      steps = Math.max(steps + 1, low + Math.round((high - low) * (i / points) ** 3));
      sizes.push(Math.min(this.length, steps * step));
    }
    return sizes;
  }
}

import type { Selection } from '../../../problem/problem';
import type { Choice } from '../../../solvers/solver';
import { runTaskHere, type TaskRunner } from '../../../tasks';
import { roundCoverage } from '../coverage';
import { sharedIntegers } from '../data/sites';
import { scoreWith } from '../score';
import type { Draft } from './draft';
import { leastSelection, limitOf } from './fit';
import { additions } from './greedy';

/** Spare points, since polishing some makes their neighbours drop off the front. */
const SPARE_POINTS = 1.3;

const STREAMED_FACTOR = 3;
const TARGETS_PER_TASK = 2048;

/** Fewer tasks take less time than starting threads does. */
const TASKS_WORTH_THREADS = 8;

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

  /** Walks to the path's end, and yields the length whenever it has grown by a factor. */
  *walk(): Generator<number> {
    let next = STREAMED_FACTOR * this.fewest;
    for (const { candidate, priority } of additions(
      this.draft,
      limitOf(this.draft.problem, null),
    )) {
      this.order.push(candidate);
      this.prices.push(priority);
      if (this.length < next) continue;
      next *= STREAMED_FACTOR;
      yield this.length;
    }
  }

  selection(size: number): Selection {
    return new Uint32Array(this.order.slice(0, size)).sort();
  }

  /** The solutions of these rising sizes, scored exactly. */
  async score(sizes: number[], runTask: TaskRunner): Promise<Choice[]> {
    const { problem, linkage } = this.draft;
    const { scoring, rows, siteOfCandidate } = linkage;
    const order = sharedIntegers(this.length);
    this.order.forEach((candidate, i) => (order[i] = siteOfCandidate[candidate]));
    const taskCount = Math.ceil(rows.length / TARGETS_PER_TASK);
    const run = taskCount < TASKS_WORTH_THREADS ? runTaskHere : runTask;
    const parts = await Promise.all(
      Array.from({ length: taskCount }, (_, i) => {
        const from = i * TARGETS_PER_TASK;
        const to = Math.min(rows.length, from + TARGETS_PER_TASK);
        return run('linkagePath', { scoring, order, sizes, from, to });
      }),
    );
    return sizes.map((size, point) => {
      const selection = this.selection(size);
      const coverage = roundCoverage(parts.reduce((sum, part) => sum + part[point], 0));
      return { ...scoreWith(problem, selection, coverage), selection };
    });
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

import { roundCost, START, type Selection } from '../../problem/problem';
import { ParetoSet } from '../../solvers/pareto-set';
import type { Bounds } from './bounds';
import { linkDeviation, objectivesOfTotals, type Line, type Totals } from './line';

/** A chain that ends at `last`. */
interface Label extends Totals {
  last: number;
  before: Label | null;
}

/** About a second. */
const MOST_WORK = 3e6;
const MOST_CANDIDATES = 2000;

function selectionOfLabel(label: Label): Selection {
  const selection = new Uint32Array(label.count);
  for (let link = label; link.before; link = link.before) selection[link.count - 1] = link.last;
  return selection;
}

/** Chains of one length that end alike can only be compared by their sums; cost counts under a budget. */
class LabelSieve {
  work = 0;

  constructor(private readonly byCost: boolean) {}

  undominated(labels: Label[]): Label[] {
    labels.sort(
      (left, right) =>
        left.count - right.count ||
        left.deviation - right.deviation ||
        right.quality - left.quality,
    );
    const kept: Label[] = [];
    let first = 0;
    for (const label of labels) {
      if (kept.length > 0 && kept[first].count !== label.count) first = kept.length;
      let dominated = false;
      for (let i = kept.length - 1; i >= first && !dominated; i--) {
        dominated =
          kept[i].quality >= label.quality - 1e-12 && (!this.byCost || kept[i].cost <= label.cost);
        this.work += 0.05;
        if (!this.byCost) break;
      }
      if (!dominated) kept.push(label);
    }
    return kept;
  }
}

/** The exact front within the bounds; null where there are too many chains to keep. */
export function exactFront(line: Line, bounds: Bounds): Selection[] | null {
  if (line.count > MOST_CANDIDATES) return null;
  const sieve = new LabelSieve(bounds.maxCost < Infinity);
  // Shifted by one, so that START has a place.
  const ending: Label[][] = [
    [{ count: 0, deviation: 0, quality: 0, cost: 0, last: START, before: null }],
  ];
  for (let last = 0; last < line.count; last++) {
    const labels: Label[] = [];
    for (let previous = line.earliest[last]; previous <= line.latest[last]; previous++) {
      const link = linkDeviation(line, previous, last);
      sieve.work += ending[previous + 1].length;
      // Labels multiply along the line, so a search that is behind now will not catch up.
      if (sieve.work > (MOST_WORK * (last + 1)) / line.count) return null;
      for (const before of ending[previous + 1]) {
        const cost = before.cost + line.cost[last];
        if (before.count >= bounds.maxCount || cost > bounds.maxCost * (1 + 1e-9)) continue;
        labels.push({
          count: before.count + 1,
          deviation: before.deviation + link,
          quality: before.quality + line.quality[last],
          cost,
          last,
          before,
        });
      }
    }
    ending.push(sieve.undominated(labels));
  }

  const front = new ParetoSet<Label>();
  for (const label of ending.slice(line.earliest[line.count] + 1).flat()) {
    if (label.count < bounds.minCount) continue;
    const objectives = objectivesOfTotals(line, {
      ...label,
      deviation: label.deviation + linkDeviation(line, label.last, line.count),
    });
    if (front.admits(objectives) && roundCost(label.cost) <= bounds.maxCost)
      front.add(objectives, label);
  }
  return front.items.map(selectionOfLabel);
}

import { roundCost, type Problem } from '../../problem/problem';
import type { PanelTarget } from '../../results';
import type { Line, Totals } from './line';

/** What a selection may have, beyond the rules. */
export interface Bounds {
  minCount: number;
  maxCount: number;
  maxCost: number;
}

/** The problem's limits, and a target's. Where all markers cost alike, a budget becomes a count. */
export function boundsOf(problem: Problem, line: Line, target: PanelTarget | null): Bounds {
  const markers = target && 'markers' in target ? target.markers : null;
  const maxCost = Math.min(
    problem.maxCost,
    target && 'budget' in target ? target.budget : Infinity,
  );
  const bounds = {
    minCount: markers ?? 1,
    maxCount: Math.min(problem.maxMarkers, markers ?? Infinity),
    maxCost,
  };
  const [each] = line.cost;
  if (maxCost === Infinity || each === 0 || line.cost.some((cost) => cost !== each)) return bounds;
  return {
    ...bounds,
    maxCount: Math.min(bounds.maxCount, Math.floor(roundCost(maxCost / each))),
    maxCost: Infinity,
  };
}

export function withinBounds({ count, cost }: Totals, bounds: Bounds): boolean {
  return count >= bounds.minCount && count <= bounds.maxCount && roundCost(cost) <= bounds.maxCost;
}

import type { Problem } from '../problem/problem';
import type { Score } from '../results';
import type { Ceiling } from '../solvers/solver';
import { paretoFront } from './pareto';
import { affordableCost, pricedCost } from './plates';

/** A solver's score as the user sees it: priced, and with the ceiling for all that the price buys. */
export function reportScore<Point extends Score>(
  problem: Problem,
  point: Point,
  ceiling?: Ceiling,
): Point {
  const cost = pricedCost(problem.settings, point.cost);
  const bound = ceiling?.(affordableCost(problem.settings, cost));
  // Where a solution meets its ceiling, rounding may put either of the two first.
  return {
    ...point,
    cost,
    upperBound: bound === undefined ? null : Math.max(bound, point.coverage),
  };
}

export function withinLimits(problem: Problem, { markerCount, cost }: Score): boolean {
  return markerCount > 0 && markerCount <= problem.maxMarkers && cost <= problem.maxCost;
}

export function reportFront<Point extends Score>(
  problem: Problem,
  points: readonly Point[],
  ceiling?: Ceiling,
): Point[] {
  return paretoFront(
    points
      .filter((point) => withinLimits(problem, point))
      .map((point) => reportScore(problem, point, ceiling)),
  );
}

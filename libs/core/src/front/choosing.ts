import type { Score } from '../results';
import { objectivesOf } from './pareto';

/**
 * The point of diminishing returns: with both axes scaled to the front's extent, the point farthest
 * beyond the line between its ends. −1 for an empty front.
 */
export function kneeIndex(front: readonly Score[]): number {
  const points = front.map(objectivesOf);
  const [firstExtent, secondExtent] = ([0, 1] as const).map((axis) => {
    const values = points.map((point) => point[axis]).sort((low, high) => low - high);
    return values[values.length - 1] - values[0] || 1;
  });
  let best = { index: -1, distance: Infinity };
  points.forEach(([first, second], index) => {
    const distance = first / firstExtent + second / secondExtent;
    // A straight front has no knee, and the last of its equals covers most.
    if (distance <= best.distance + 1e-12)
      best = { index, distance: Math.min(distance, best.distance) };
  });
  return best.index;
}

/** The most coverage for at most this cost; under the spacing model, the knee of what it buys. */
export function bestUnderBudget<Point extends Score>(
  front: readonly Point[],
  budget: number,
): Point | null {
  const affordable = front.filter((point) => point.cost <= budget);
  if (affordable.length === 0) return null;
  if (affordable[0].spacingDeviation !== undefined) return affordable[kneeIndex(affordable)];
  return affordable.reduce((best, point) => (point.coverage > best.coverage ? point : best));
}

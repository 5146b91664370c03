import type { Score } from '../results';

/** Two numbers, both the lower the better. */
export type Objectives = readonly [number, number];

/** What a score's model trades: cost against coverage, or spacing deviation against mean quality. */
export function objectivesOf(score: Score): Objectives {
  return score.spacingDeviation !== undefined && score.meanQuality !== undefined
    ? [score.spacingDeviation, -score.meanQuality]
    : [score.cost, -score.coverage];
}

/** The scores that no other dominates, one for each pair of objectives, by rising cost. */
export function paretoFront<Point extends Score>(points: readonly Point[]): Point[] {
  const sorted = points
    .map((point) => ({ point, objectives: objectivesOf(point) }))
    .sort(
      (first, second) =>
        first.objectives[0] - second.objectives[0] || first.objectives[1] - second.objectives[1],
    );
  const front: Point[] = [];
  let lowest = Infinity;
  for (const { point, objectives } of sorted) {
    if (objectives[1] >= lowest) continue;
    lowest = objectives[1];
    front.push(point);
  }
  return front.sort((first, second) => first.cost - second.cost);
}

/** The share of the box from `ideal` to `worst` that the points dominate. */
export function hypervolume(
  points: readonly Objectives[],
  ideal: Objectives,
  worst: Objectives,
): number {
  const share = (point: Objectives, axis: 0 | 1) =>
    Math.min(1, Math.max(0, (worst[axis] - point[axis]) / (worst[axis] - ideal[axis] || 1)));
  let [volume, height] = [0, 0];
  for (const point of points.toSorted((first, second) => first[0] - second[0])) {
    volume += share(point, 0) * Math.max(0, share(point, 1) - height);
    height = Math.max(height, share(point, 1));
  }
  return volume;
}

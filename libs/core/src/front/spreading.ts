import type { Problem } from '../problem/problem';
import type { PanelTarget, Score } from '../results';

/** The length of the front between each two points, if its whole length is `steps`. */
export function stepsBetween(points: readonly Score[], steps: number): number[] {
  const extent = (axis: 'cost' | 'coverage') =>
    points[points.length - 1][axis] - points[0][axis] || 1;
  const lengths = points
    .slice(1)
    .map((point, i) =>
      Math.hypot(
        (point.cost - points[i].cost) / extent('cost'),
        (point.coverage - points[i].coverage) / extent('coverage'),
      ),
    );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  return lengths.map((length) => (length / (total || 1)) * steps);
}

export interface Fillable {
  /** Whether every cost is 1. */
  countsMarkers: boolean;
  maxCost: number;
  /** Whether `maxCost` cuts the front short. */
  isCutShort: boolean;
  /** The front so far, within the limits. */
  front(): readonly Score[];
  /** Tries to add a solution of this size to the front. */
  fit(target: PanelTarget): void;
}

/** A gap of more even steps than this is filled, however many points the front has. */
const WIDEST_GAP = 1.75;

function cheapestMarker({ loci }: Problem): number {
  return loci.reduce(
    (least, { cost }) => cost.reduce((low, each) => Math.min(low, each || Infinity), least),
    Infinity,
  );
}

/** Asks for both ends of the front, then for the middle of its widest gap until it has enough points. */
export function fillFront(
  problem: Problem,
  { countsMarkers, maxCost, isCutShort, front, fit }: Fillable,
): void {
  const { frontPoints, plateSize } = problem.settings;
  const step = plateSize ?? 1;
  const tried = new Set<number>();
  const attempt = (cost: number) => {
    if (tried.has(cost)) return false;
    tried.add(cost);
    fit(countsMarkers ? { markers: cost } : { budget: cost });
    return true;
  };
  const capped = (cost: number) =>
    Math.min(cost, maxCost, countsMarkers ? problem.candidateCount : Number.MAX_VALUE);

  attempt(capped(step * cheapestMarker(problem)));
  if (isCutShort) attempt(maxCost);
  // Only full plates matter, so every point moves up to the next one.
  if (plateSize) for (const { cost } of front()) attempt(capped(Math.ceil(cost / step) * step));

  for (let added = true; added && tried.size < 3 * frontPoints;) {
    const points = front().filter(
      (point, i, all) => !plateSize || point.cost % step === 0 || i === all.length - 1,
    );
    added = stepsBetween(points, frontPoints)
      .map((steps, i) => ({ steps, from: points[i].cost, to: points[i + 1].cost }))
      .filter(({ steps }) => steps > WIDEST_GAP || points.length < frontPoints)
      .sort((first, second) => second.steps - first.steps)
      .some(({ from, to }) => {
        const cost = countsMarkers ? Math.round((from + to) / (2 * step)) * step : (from + to) / 2;
        return cost > from && cost < to && attempt(cost);
      });
  }
}

import { objectivesOf } from '../../front/pareto';
import { roundCost, type Problem, type Selection } from '../../problem/problem';
import type { Score } from '../../results';
import { ParetoSet } from '../pareto-set';
import { Crowd } from './crowd';

/** A solution of one part. */
export interface Piece {
  score: Score;
  selection: Selection;
}

/** One piece from each part so far, the last part first. */
export interface Merged {
  score: Score;
  selection: Selection;
  rest: Merged | null;
}

export const NO_MARKERS: Piece = {
  score: { markerCount: 0, cost: 0, coverage: 0, upperBound: null },
  selection: new Uint32Array(0),
};

/** The spacing model's means are weighted by markers, which is close; merged solutions are scored again. */
function addScores(left: Score, right: Score): Score {
  const markerCount = left.markerCount + right.markerCount;
  const sum: Score = {
    markerCount,
    cost: left.cost + right.cost,
    coverage: left.coverage + right.coverage,
    upperBound: null,
  };
  if (!Number.isInteger(sum.cost)) sum.cost = roundCost(sum.cost);
  if (right.meanQuality === undefined) return sum;
  for (const name of ['spacingDeviation', 'meanQuality'] as const) {
    sum[name] =
      ((left[name] ?? 0) * left.markerCount + (right[name] ?? 0) * right.markerCount) / markerCount;
  }
  return sum;
}

/** At most `size` points of a front, dropping the most crowded. */
function thinned<Item extends { score: Score }>(
  front: readonly Item[],
  size: number,
): readonly Item[] {
  if (front.length <= size) return front;
  const places = front
    .map(({ score }) => objectivesOf(score))
    .map(([first, second]) => ({ first, second }));
  const crowd = new Crowd(places, 1);
  crowd.thin([...front.keys()], front.length - size);
  return front.filter((_, i) => !crowd.removed[i]);
}

/** The best combinations of one piece from each front, within the limits. Fronts rise in their first objective. */
export function mergeFronts(
  problem: Problem,
  fronts: readonly (readonly Piece[])[],
  size: number,
): readonly Merged[] {
  // The parts still to come need at least their smallest pieces.
  const least = (measure: 'cost' | 'markerCount', from: number) =>
    fronts
      .slice(from)
      .reduce((sum, front) => sum + Math.min(...front.map(({ score }) => score[measure])), 0);
  let merged: readonly Merged[] = [{ ...NO_MARKERS, rest: null }];
  fronts.forEach((front, index) => {
    const maxCost =
      problem.maxCost < Infinity
        ? problem.maxCost * (1 + 1e-12) - least('cost', index + 1)
        : Infinity;
    const maxMarkers =
      problem.maxMarkers < Infinity
        ? problem.maxMarkers - least('markerCount', index + 1)
        : Infinity;
    const best = new ParetoSet<Merged>();
    // The empty panel is no solution, so it must not displace one.
    const empty: Merged[] = [];
    for (const piece of thinned(front, size + 1)) {
      for (const rest of merged) {
        const score = addScores(rest.score, piece.score);
        if (score.markerCount > maxMarkers || score.cost > maxCost) continue;
        const objectives = objectivesOf(score);
        if (score.markerCount === 0) empty.push(rest);
        else if (best.admits(objectives))
          best.add(objectives, { score, selection: piece.selection, rest });
      }
    }
    merged = [...empty, ...thinned(best.items, size)];
  });
  return merged.filter(({ score }) => score.markerCount > 0);
}

export function mergedSelection(merged: Merged): Selection {
  const selection = new Uint32Array(merged.score.markerCount);
  for (let part: Merged | null = merged; part; part = part.rest) {
    selection.set(part.selection, part.score.markerCount - part.selection.length);
  }
  return selection;
}

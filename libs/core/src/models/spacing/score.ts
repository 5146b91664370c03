import { chainsOf, type Problem, type Selection } from '../../problem/problem';
import type { Score } from '../../results';
import { scoreDistance } from '../distance/score';
import { distanceSearchScorer } from '../distance/search-scorer';
import { lineOf, meanOf, totalsOf } from './line';

/** Exact, also for a panel from elsewhere that leaves a span empty. Coverage is the distance model's. */
export function scoreSpacing(problem: Problem, selection: Selection): Score {
  const { spacing } = problem.settings;
  let [deviation, gaps, quality] = [0, 0, 0];
  const addGap = (gap: number) => {
    deviation += (gap - spacing) ** 2;
    gaps++;
  };
  chainsOf(problem, selection).forEach((chain, index) => {
    const locus = problem.loci[index];
    for (let i = 0; i < chain.length; i++) quality += locus.quality[chain[i]];
    let next = 0;
    for (const { from, to } of locus.spans) {
      let left = from - 1;
      for (; next < chain.length && locus.position[chain[next]] <= to; next++) {
        const at = locus.position[chain[next]];
        if (at < from) continue;
        addGap(at - left);
        left = at;
      }
      addGap(to + 1 - left);
    }
  });
  return {
    ...scoreDistance(problem, selection),
    spacingDeviation: deviation / Math.max(1, gaps),
    meanQuality: meanOf(quality, selection.length),
  };
}

/** Counts only the spans that the selection enters, so it can score one part of a split problem. */
export function spacingSearchScorer(
  problem: Problem,
  samplingDistance: number,
): (selection: Selection) => Score {
  const line = lineOf(problem);
  const scoreCoverage = distanceSearchScorer(problem, samplingDistance);
  return (selection) => {
    const { count, deviation, quality } = totalsOf(line, selection);
    let gaps = count;
    for (let i = 0; i < count; i++) {
      const candidate = selection[i];
      const entersSpan = i === 0 || selection[i - 1] < line.spanStart[candidate];
      if (entersSpan && line.inSpan[candidate]) gaps++;
      else if (entersSpan) gaps--;
    }
    const score = scoreCoverage(selection);
    score.spacingDeviation = deviation / Math.max(1, gaps);
    score.meanQuality = meanOf(quality, count);
    return score;
  };
}

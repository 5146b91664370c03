import {
  chainCost,
  chainsOf,
  roundCost,
  type Problem,
  type Selection,
} from '../../problem/problem';
import type { Score } from '../../results';
import { coveredWeight } from './coverage';

export function scoreDistance(problem: Problem, selection: Selection): Score {
  let [cost, covered] = [0, 0];
  chainsOf(problem, selection).forEach((chain, i) => {
    cost += chainCost(problem.loci[i], chain);
    covered += coveredWeight(problem.loci[i], chain);
  });
  return {
    markerCount: selection.length,
    cost: roundCost(cost),
    coverage: covered / problem.totalWeight,
    upperBound: null,
  };
}

import { distanceModel } from '../distance/model';
import type { Model } from '../model';
import { Draft } from './auto/draft';
import { fit, limitOf } from './auto/fit';
import { solveLinkage } from './auto/solve';
import { linkageOf } from './linkage';
import { linkageSearchScorer, scoreLinkage } from './score';

export const linkageModel: Model = {
  prepare: (problem, runTask) => linkageOf(problem).prepare(runTask),
  score: scoreLinkage,
  searchScorer: linkageSearchScorer,
  objectiveBox: distanceModel.objectiveBox,

  fit(problem, selection, target) {
    const draft = new Draft(problem);
    draft.assign(selection);
    return fit(draft, limitOf(problem, target)) ? draft.selection() : null;
  },

  auto: solveLinkage,
};

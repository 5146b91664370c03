import { InputError } from '../input-error';
import type { Model } from '../models/model';
import { rowsOf, type Problem } from '../problem/problem';
import type { PanelTarget, Solution } from '../results';
import { heuristicChoice } from '../solvers/heuristic/heuristic';
import type { Choice, SolverResult } from '../solvers/solver';
import { bestUnderBudget, kneeIndex } from './choosing';
import { affordableCost } from './plates';
import { reportFront, reportScore, withinLimits } from './reporting';

/** The panel that the settings ask for, in the solver's units of cost; null for the knee. */
export function targetOf(problem: Problem): PanelTarget | null {
  const { markers, budget } = problem.settings;
  if (markers !== undefined) return { markers };
  if (budget === undefined) return null;
  return { budget: Math.min(affordableCost(problem.settings, budget), problem.maxCost) };
}

/** The panel for a target, from a solver that offers only a front. */
function panelFromFront(
  problem: Problem,
  model: Model,
  front: Choice[],
  target: PanelTarget,
  notes: string[],
) {
  const exact =
    'markers' in target
      ? bestUnderBudget(
          front.filter((point) => point.markerCount === target.markers),
          Infinity,
        )
      : bestUnderBudget(front, target.budget);
  if (exact) return exact;

  const miss = (point: Choice) =>
    'markers' in target ? Math.abs(point.markerCount - target.markers) : point.cost - target.budget;
  const nearest = front.reduce((best, point) => (miss(point) < miss(best) ? point : best));
  const selection = model.fit(problem, nearest.selection, target);
  if (!selection) {
    throw new InputError(
      'The solver found no panel of that size that keeps the rules. Try another size or solver.',
    );
  }
  notes.push(
    `The front has no solution of that size, so the panel was fitted from its nearest, of ${nearest.markerCount} markers.`,
  );
  return { ...model.score(problem, selection), selection };
}

/** From a solver's result to the front, knee, panel and heuristic that a run reports. */
export function conclude(problem: Problem, model: Model, solved: SolverResult, notes: string[]) {
  const allowed = solved.front.filter((point) => withinLimits(problem, point));
  if (allowed.length === 0) {
    throw new InputError(
      'The solver found no solution within the rules and limits. Loosen them, let it run longer, or use the auto solver.',
    );
  }
  const toSolution = ({ selection, ...score }: Choice): Solution => ({
    ...score,
    rows: rowsOf(problem, selection),
  });
  const target = targetOf(problem);
  const panel = solved.panel ?? (target && panelFromFront(problem, model, allowed, target, notes));
  if (panel && !withinLimits(problem, panel)) {
    throw new InputError(
      'The panel found for that size is over the highest cost or the most markers. Raise that limit.',
    );
  }
  const front = reportFront(
    problem,
    solved.panel ? [solved.panel, ...allowed] : allowed,
    solved.ceiling,
  ).map(toSolution);
  const knee = kneeIndex(front);
  const heuristic = heuristicChoice(problem, model);
  return {
    front,
    kneeIndex: knee,
    panel: panel ? toSolution(reportScore(problem, panel, solved.ceiling)) : front[knee],
    heuristic: heuristic && toSolution(reportScore(problem, heuristic, solved.ceiling)),
  };
}

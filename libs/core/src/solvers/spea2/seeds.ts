import type { Problem, Selection } from '../../problem/problem';
import { heuristicChoice } from '../heuristic/heuristic';
import type { SolverContext } from '../solver';

/** What joins the first population. */
export async function findSeeds(problem: Problem, context: SolverContext): Promise<Selection[]> {
  const { seeding } = problem.settings;
  if (seeding === 'none') return [];
  if (seeding === 'heuristic') {
    const choice = heuristicChoice(problem, context.model);
    return choice ? [choice.selection] : [];
  }
  const auto = context.model.auto(problem, context);
  for (;;) {
    context.signal?.throwIfAborted();
    const step = await auto.next();
    if (!step.done) continue;
    const { front, panel } = step.value;
    return [...front, ...(panel ? [panel] : [])].map(({ selection }) => selection);
  }
}

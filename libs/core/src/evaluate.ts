import { reportScore } from './front/reporting';
import { InputError } from './input-error';
import type { Library } from './library/library';
import { ceilingAtBudget, type OptimizeOptions } from './optimize';
import { assembleProblem } from './problem/build-problem';
import { PASSES } from './problem/filters';
import { matchMarkers } from './problem/marker-lists';
import { namedRows, unmatchedEntries } from './problem/named-markers';
import { makePlan } from './problem/plan';
import { chainsOf } from './problem/problem';
import { keepsRules } from './problem/rules';
import { modelOf } from './registry';
import type { Evaluation } from './results';
import type { SettingsInput } from './settings/settings';
import { firstAtLeast } from './util/search';
import { counted, listed } from './util/wording';

/** Scores a panel made elsewhere, given as ids, `contig:position` or regions. It has no ceiling. */
export function evaluate(
  library: Library,
  input: SettingsInput,
  entries: readonly string[],
): Evaluation {
  const matches = matchMarkers(library, entries);
  const unknown = unmatchedEntries(matches);
  if (unknown.length === matches.length) {
    throw new InputError(
      `None of the panel's markers is in the library${unknown.length > 0 ? `: ${listed(unknown)}` : ''}. List ids or contig:position as the library has them.`,
    );
  }
  const rows = Uint32Array.from(namedRows(library, matches, makePlan(library, input).verdicts));
  // Sized by the panel, the default radius is the one that optimizing for that size would use.
  const sized =
    input.markers == null && input.budget == null ? { markers: rows.length, maxMarkers: null } : {};
  const plan = makePlan(library, { ...input, ...sized }, rows);
  const { settings, notes } = plan;
  const model = modelOf(settings);
  const problem = assembleProblem(library, plan, model.gapLimit?.(settings));
  const selection = rows.map((row) => firstAtLeast(plan.candidates, row));

  if (unknown.length > 0) {
    notes.push(
      `Not in the library, and not scored: ${counted(unknown.length, 'panel entry', 'panel entries')} (${listed(unknown)}).`,
    );
  }
  const filtered = rows.filter(
    (row) => plan.verdicts[row] !== PASSES && !plan.forced.has(row),
  ).length;
  if (filtered > 0)
    notes.push(
      `The score counts ${counted(filtered, 'panel marker')} that the filters would drop.`,
    );
  const keeps = chainsOf(problem, selection).every((chain, i) =>
    keepsRules(problem.loci[i], chain),
  );
  if (!keeps)
    notes.push(
      'The panel breaks a design rule: a forced marker, a spacing, a gap limit or a minimum per contig.',
    );
  return {
    settings,
    notes,
    panel: { ...reportScore(problem, model.score(problem, selection)), rows },
  };
}

/** As `evaluate`, with the ceiling for the panel's cost where one can be proved. */
export async function evaluateWithCeiling(
  library: Library,
  input: SettingsInput,
  entries: readonly string[],
  options: OptimizeOptions = {},
): Promise<Evaluation> {
  const evaluation = evaluate(library, input, entries);
  const { settings, panel } = evaluation;
  // This score has no ceiling to search for.
  if (settings.model === 'linkage' && settings.linkageScore === 'multimarker') return evaluation;
  const rival = {
    ...settings,
    solver: 'auto',
    markers: null,
    budget: panel.cost,
    maxCost: null,
  } as const;
  try {
    const budgetCeiling = await ceilingAtBudget(library, rival, options);
    // A panel from outside the filters or rules may pass what is possible within them.
    if (budgetCeiling !== null && budgetCeiling >= panel.coverage - 1e-9) {
      panel.upperBound = Math.max(budgetCeiling, panel.coverage);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    evaluation.notes.push('There is no ceiling, since no panel of this cost keeps the rules.');
  }
  return evaluation;
}

import {
  InputError,
  paretoFront,
  scoringDifferences,
  type ResolvedSettings,
  type Score,
} from '@snpfront/core';
import type { RunRow, SolutionRow } from '@snpfront/database';
import { found, visible } from '../accounts/access';
import type { MarkerSet } from '../libraries/marker-rows';
import type { Context } from '../services';
import { openSolution, solutionsOf } from './solutions';

const MOST_MERGED_RUNS = 200;

export function asScore(row: SolutionRow): Score & { row: SolutionRow } {
  const { spacingDeviation, meanQuality } = row;
  return {
    ...row,
    spacingDeviation: spacingDeviation ?? undefined,
    meanQuality: meanQuality ?? undefined,
    row,
  };
}

export function cheapestReaching<Point extends Score>(front: Point[], coverage: number) {
  if (coverage < 0 || coverage > 1) {
    throw new InputError(`The coverage is ${coverage}. Give a share from 0 to 1, such as 0.9.`);
  }
  return front.find((point) => point.coverage >= coverage) ?? null;
}

/** Why two runs' scores cannot be compared, or null if they can. */
function mismatch(first: RunRow, second: RunRow): string | null {
  if (first.libraryVersionId !== second.libraryVersionId) return 'the library or its version';
  const [one, other] = [first, second].map(({ settings }) => settings as ResolvedSettings);
  return scoringDifferences(one, other).join(', ') || null;
}

export async function mergeFronts(context: Context, runIds: string[]) {
  const where = { id: { in: runIds }, ...visible.runs(context) };
  if (runIds.length === 0 || runIds.length > MOST_MERGED_RUNS) {
    throw new InputError(`Give from 1 to ${MOST_MERGED_RUNS} runs.`);
  }
  const rows = await context.db.run.findMany({ where });
  const runs = runIds.map((id) =>
    found(
      rows.find((row) => row.id === id),
      'run',
    ),
  );
  for (const run of runs) {
    if (run.status !== 'SUCCEEDED') {
      throw new InputError(`“${run.name}” has no front; it is ${run.status.toLowerCase()}.`);
    }
    const difference = mismatch(runs[0], run);
    if (!difference) continue;
    throw new InputError(
      `“${runs[0].name}” and “${run.name}” score markers differently: they differ in ${difference}. Merge runs that agree in these.`,
    );
  }
  const solutions = await Promise.all(runs.map(({ id }) => solutionsOf(context, id, {})));
  return paretoFront(solutions.flat().map(asScore));
}

export async function solutionDifference(context: Context, fromId: string, toId: string) {
  const [from, to] = await Promise.all([fromId, toId].map((id) => openSolution(context, id)));
  if (from.stored.run.libraryVersionId !== to.stored.run.libraryVersionId) {
    throw new InputError('The solutions come from different libraries, or versions of one.');
  }
  const part = (source: typeof from, other: typeof from, isInOther: boolean): MarkerSet => {
    const otherRows = new Set(other.rows);
    return { ...source, rows: source.rows.filter((row) => otherRows.has(row) === isInOther) };
  };
  const isComparable = mismatch(from.stored.run, to.stored.run) === null;
  const change = (score: 'cost' | 'coverage') =>
    isComparable ? to.stored[score] - from.stored[score] : null;
  return {
    added: part(to, from, false),
    removed: part(from, to, false),
    kept: part(to, from, true),
    costChange: change('cost'),
    coverageChange: change('coverage'),
  };
}

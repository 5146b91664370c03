import {
  describeMarker,
  InputError,
  parseSettings,
  type PanelMarker,
  type PanelTarget,
  type ResolvedSettings,
} from '@snpfront/core';
import { decodeRows, type Prisma, type SolutionRow } from '@snpfront/database';
import { solvePanelOnThreads } from '@snpfront/threads';
import { found, requireEditor, visible } from '../accounts/access';
import { batched } from '../graphql/batched';
import type { MarkerSet } from '../libraries/marker-rows';
import type { Context } from '../services';
import { readRun } from './runs';
import { storeSolution } from './solution-store';

export interface SolutionRequest {
  runId: string;
  markers?: number | null;
  budget?: number | null;
}

/** For a run that the caller has reached by right. Prisma joins these calls for a list of runs. */
export async function solutionsOf(
  { db }: Context,
  runId: string,
  where: Prisma.SolutionWhereInput,
): Promise<SolutionRow[]> {
  const solutions = await db.run
    .findUnique({ where: { id: runId } })
    .solutions({ where, orderBy: [{ frontIndex: 'asc' }, { cost: 'asc' }, { id: 'asc' }] });
  return solutions ?? [];
}

type StoredSolution = Prisma.SolutionGetPayload<{
  include: { rows: true; run: { include: { library: true } } };
}>;

export interface OpenSolution extends MarkerSet {
  stored: StoredSolution;
  rows: Uint32Array;
  libraryName: string;
  markerCount: number;
  markerAt(index: number): PanelMarker;
}

const findSolution = batched(async (context, ids: readonly string[]) => {
  const solutions = await context.db.solution.findMany({
    where: { id: { in: [...ids] }, ...visible.solutions(context) },
    include: { rows: true, run: { include: { library: true } } },
  });
  const byId = new Map(solutions.map((solution) => [solution.id, solution]));
  return ids.map((id) => byId.get(id));
});

export async function openSolution(context: Context, id: string): Promise<OpenSolution> {
  const stored = found(await findSolution(context, id), 'solution');
  const { run } = stored;
  const rows = decodeRows(found(stored.rows, 'solution').bytes);
  const library = await context.loadLibrary(run.libraryVersionId);
  const describe = (row: number) => describeMarker(library, run.settings as ResolvedSettings, row);
  return {
    stored,
    library,
    rows,
    describe,
    libraryName: run.library.name,
    markerCount: rows.length,
    markerAt: (index) => describe(rows[index]),
  };
}

function targetOf(request: SolutionRequest): PanelTarget {
  const { markers, budget } = parseSettings({ markers: request.markers, budget: request.budget });
  if (markers !== undefined) return { markers };
  if (budget !== undefined) return { budget };
  throw new InputError('Give a marker count or a budget.');
}

/** Solves a finished run for one more marker count or budget, and stores that with the run. */
export async function requestSolution(
  context: Context,
  request: SolutionRequest,
): Promise<SolutionRow> {
  const { db, threads, closing: signal } = context;
  const run = await readRun(context, request.runId);
  await requireEditor(context, run.teamId);
  const goal = targetOf(request);
  if (run.status !== 'SUCCEEDED') {
    throw new InputError(
      `Only a run that succeeded has solutions; this one is ${run.status.toLowerCase()}.`,
    );
  }
  const key = { runId: run.id, target: Object.entries(goal)[0].join('=') };
  const findStored = () => db.solution.findUnique({ where: { runId_target: key } });
  const stored = await findStored();
  if (stored) return stored;

  const library = await context.loadLibrary(run.libraryVersionId);
  const settings = run.settings as ResolvedSettings;
  const solution = await solvePanelOnThreads(library, settings, goal, {
    threads,
    signal,
    niceness: context.tuning.niceness,
  });
  try {
    return await storeSolution(db, solution, { ...key, origin: 'REQUESTED' });
  } catch (error) {
    // Someone else may have asked for the same meanwhile.
    return (await findStored()) ?? Promise.reject(error);
  }
}

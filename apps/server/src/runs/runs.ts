import type { SettingsInput } from '@snpfront/core';
import { notify, type Prisma, type RunRow, type Transaction } from '@snpfront/database';
import { found, readable, requireEditor } from '../accounts/access';
import { recordActivity } from '../accounts/activity';
import { UNFINISHED } from '../jobs/job-status';
import { checkedLabels, type LabelChange } from '../labels';
import { latestVersion } from '../libraries/libraries';
import type { Context } from '../services';
import { queueRuns, type RunOptions } from './queue-runs';
import { changeRun } from './run-events';
import { givenSettings } from './run-plans';

export const cancelTopic = (runId: string) => `cancel:${runId}`;

export interface RunRequest extends RunOptions {
  settings?: SettingsInput | null;
}

export async function readRun(context: Context, id: string): Promise<RunRow> {
  return found(await context.db.run.findUnique({ where: readable.run(id, context) }), 'run');
}

export async function startRun(context: Context, libraryId: string, request: RunRequest) {
  return queueRuns(context, await latestVersion(context, libraryId), request, () => ({
    runs: [{ given: givenSettings(request.settings) }],
  }));
}

/** On the same version of the library, so that unchanged settings give the same front. */
export async function rerun(context: Context, id: string, request: RunRequest): Promise<RunRow> {
  const run = await readRun(context, id);
  const version = await context.db.libraryVersion.findUniqueOrThrow({
    where: { id: run.libraryVersionId },
    include: { library: true },
  });
  const options = { ...request, teamId: run.teamId, tags: request.tags ?? run.tags };
  return queueRuns(context, version, options, () => ({
    runs: [{ given: givenSettings({ ...(run.givenSettings as object), ...request.settings }) }],
  }));
}

/** Cancels those that have not finished, and counts them. */
export async function stopRuns(tx: Transaction, which: Prisma.RunWhereInput): Promise<number> {
  const status = { in: UNFINISHED };
  const runs = await tx.run.findMany({
    where: { ...which, status },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  for (const { id } of runs) {
    await changeRun(tx, { id, status }, { status: 'CANCELLED', finishedAt: new Date() });
    await notify(tx, cancelTopic(id));
  }
  return runs.length;
}

/** A run that has already finished stays as it is. */
export async function cancelRun(context: Context, id: string): Promise<RunRow> {
  const { teamId, name } = await readRun(context, id);
  const actor = await requireEditor(context, teamId);
  await context.db.$transaction(async (tx) => {
    if ((await stopRuns(tx, { id })) === 0) return;
    await recordActivity(tx, actor, teamId, 'RUN_CANCELLED', `cancelled the run “${name}”`);
  });
  return readRun(context, id);
}

export async function relabelRun(context: Context, id: string, change: LabelChange) {
  const run = await readRun(context, id);
  const actor = await requireEditor(context, run.teamId);
  const { data, summary } = checkedLabels(change, `the run “${run.name}”`);
  if (Object.keys(data).length === 0) return run;
  return context.db.$transaction(async (tx) => {
    await recordActivity(tx, actor, run.teamId, 'RUN_CHANGED', summary);
    return tx.run.update({ where: { id }, data });
  });
}

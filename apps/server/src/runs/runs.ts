import { parseSettings, planRun, SettingError, type SettingsInput } from '@snpfront/core';
import { notify, type Prisma, type RunRow } from '@snpfront/database';
import { found, readable, requireEditor } from '../accounts/access';
import { enqueue } from '../jobs/job-kind';
import { UNFINISHED } from '../jobs/job-status';
import { latestVersion } from '../libraries/libraries';
import { PRODUCT_VERSION } from '../product-version';
import type { Context } from '../services';
import { checkedText } from '../stored-text';
import { changeRun } from './run-events';

export const cancelTopic = (runId: string) => `cancel:${runId}`;

export type RunPlan = ReturnType<typeof planRun>;

export interface RunRequest {
  libraryId: string;
  name?: string | null;
  settings?: SettingsInput | null;
}

/** Only the settings that were given, as plain JSON that Postgres can hold. */
function givenSettings(input: RunRequest['settings']): SettingsInput & Prisma.InputJsonObject {
  const entries = Object.entries(input ?? {}).filter(([, value]) => value != null);
  for (const [name, value] of entries) {
    if (!JSON.stringify(value).includes('\\u0000')) continue;
    throw new SettingError(name, 'holds a NUL character; remove it');
  }
  const settings = JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Record<string, never>;
  // A bad setting need not wait for a large library to load.
  parseSettings(settings);
  return settings;
}

export async function readRun(context: Context, id: string): Promise<RunRow> {
  return found(
    await context.db.run.findUnique({ where: readable.ownedByTeam(id, context) }),
    'run',
  );
}

export async function previewRun(context: Context, request: RunRequest): Promise<RunPlan> {
  const version = await latestVersion(context, request.libraryId);
  const settings = givenSettings(request.settings);
  return planRun(await context.loadLibrary(version.id), settings);
}

export async function startRun(context: Context, request: RunRequest): Promise<RunRow> {
  const { id: libraryVersionId, library } = await latestVersion(context, request.libraryId);
  const { userId } = await requireEditor(context, library.teamId);
  const name = checkedText(request.name, 'The name');
  const given = givenSettings(request.settings);
  const plan = planRun(await context.loadLibrary(libraryVersionId), given);

  return context.db.$transaction(async (tx) => {
    // The lock keeps two runs from taking one number.
    await tx.$executeRaw`SELECT FROM "Library" WHERE id = ${library.id} FOR NO KEY UPDATE`;
    const earlierRuns = await tx.run.count({ where: { libraryId: library.id } });
    const run = await tx.run.create({
      data: {
        teamId: library.teamId,
        libraryId: library.id,
        libraryVersionId,
        startedById: userId,
        name: name || `Run ${earlierRuns + 1}`,
        givenSettings: given,
        settings: plan.settings,
        candidateCount: plan.candidateCount,
        notes: plan.notes,
        productVersion: PRODUCT_VERSION,
        lastSequence: 1,
        events: { create: { sequence: 1, status: 'QUEUED', progress: 0 } },
      },
    });
    await enqueue(tx, 'run', run.id);
    return run;
  });
}

/** A run that has already finished stays as it is. */
export async function cancelRun(context: Context, id: string): Promise<RunRow> {
  await requireEditor(context, (await readRun(context, id)).teamId);
  await context.db.$transaction(async (tx) => {
    await changeRun(
      tx,
      { id, status: { in: UNFINISHED } },
      { status: 'CANCELLED', finishedAt: new Date() },
    );
    await notify(tx, cancelTopic(id));
  });
  return readRun(context, id);
}

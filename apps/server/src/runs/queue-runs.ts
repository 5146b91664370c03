import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { RunRow, Transaction } from '@snpfront/database';
import { requireTeamToRunIn, signedIn } from '../accounts/access';
import { recordActivity } from '../accounts/activity';
import { hashOf } from '../accounts/secrets';
import { lockTeam } from '../accounts/teams';
import { enqueue } from '../jobs/job-kind';
import { UNFINISHED } from '../jobs/job-status';
import { PRODUCT_VERSION } from '../product-version';
import { ConflictError, LimitError } from '../refusals';
import type { Context } from '../services';
import { checkedTags, checkedText, storableJson } from '../stored-text';
import { planOf, type GivenSettings, type RunPlan } from './run-plans';

export interface RunOptions {
  teamId?: string | null;
  name?: string | null;
  tags?: string[] | null;
  idempotencyKey?: string | null;
}

interface Version {
  id: string;
  library: { id: string; teamId: string; name: string; archivedAt: Date | null };
}

/** One run, or with `variedSettings` a sweep, whose runs are told apart by `label`. */
interface Batch {
  runs: { given: GivenSettings; label?: string }[];
  variedSettings?: string[];
}

export function checkRoomForRuns({ limits }: Context, count: number): void {
  if (count <= limits.runsPerTeam) return;
  throw new LimitError(
    'runsPerTeam',
    limits.runsPerTeam,
    `A team may have ${limits.runsPerTeam} runs queued or running, and this would make ${count}. Start fewer, or wait for some to finish.`,
  );
}

/** The run that an earlier request with this key started. */
async function findRepeated(
  tx: Transaction,
  { teamId, key, requestHash }: { teamId: string; key: string; requestHash: string },
): Promise<RunRow | null> {
  const earlier =
    key && (await tx.idempotencyKey.findUnique({ where: { teamId_key: { teamId, key } } }));
  if (!earlier) return null;
  if (earlier.requestHash === requestHash) {
    return tx.run.findUniqueOrThrow({ where: { id: earlier.runId } });
  }
  throw new ConflictError(
    `The idempotency key "${key}" was used for another request. Use a new one.`,
  );
}

/** Queues all of the runs or none, and returns the first. */
export async function queueRuns(
  context: Context,
  { id: libraryVersionId, library }: Version,
  options: RunOptions,
  makeBatch: () => Batch,
): Promise<RunRow> {
  const teamId = await requireTeamToRunIn(context, library, options.teamId);
  const actor = signedIn(context);
  const { runs, variedSettings } = makeBatch();
  const [givenName, tags] = [checkedText(options.name, 'The name'), checkedTags(options.tags)];
  const request = {
    teamId,
    key: checkedText(options.idempotencyKey, 'The idempotency key'),
    requestHash: hashOf(JSON.stringify([library.id, givenName, tags, runs])),
  };
  const repeated = await findRepeated(context.db, request);
  if (repeated) return repeated;
  if (library.archivedAt) throw new ConflictError('The library is archived. Restore it first.');

  const markers = await context.loadLibrary(libraryVersionId);
  const plans: RunPlan[] = [];
  for (const { given } of runs) {
    plans.push(await planOf(context, markers, given));
    await letOthersRun();
  }

  return context.db.$transaction(async (tx) => {
    // Keeps two requests from taking one number, one key or the last free place.
    await lockTeam(tx, teamId);
    const raced = await findRepeated(tx, request);
    if (raced) return raced;
    const unfinished = await tx.run.count({ where: { teamId, status: { in: UNFINISHED } } });
    checkRoomForRuns(context, unfinished + runs.length);

    const where = { teamId, libraryId: library.id };
    const name =
      givenName ||
      (variedSettings
        ? `Sweep ${(await tx.sweep.count({ where })) + 1}`
        : `Run ${(await tx.run.count({ where })) + 1}`);
    const sweep =
      variedSettings && (await tx.sweep.create({ data: { ...where, name, variedSettings } }));
    const created: RunRow[] = [];
    for (const [i, { given, label }] of runs.entries()) {
      const run = await tx.run.create({
        data: {
          ...where,
          libraryVersionId,
          sweepId: sweep?.id,
          startedById: actor.userId,
          name: label ? `${name}: ${label}` : name,
          tags,
          givenSettings: given,
          settings: plans[i].settings,
          candidateCount: plans[i].candidateCount,
          filters: storableJson(plans[i].filters),
          notes: plans[i].notes,
          productVersion: PRODUCT_VERSION,
          lastSequence: 1,
          events: { create: { sequence: 1, status: 'QUEUED', progress: 0 } },
        },
      });
      await enqueue(tx, 'run', run.id);
      created.push(run);
    }
    if (request.key) await tx.idempotencyKey.create({ data: { ...request, runId: created[0].id } });
    const summary = `started the ${sweep ? 'sweep' : 'run'} “${name}” on “${library.name}”`;
    await recordActivity(tx, actor, teamId, sweep ? 'SWEEP_STARTED' : 'RUN_STARTED', summary);
    return created[0];
  });
}

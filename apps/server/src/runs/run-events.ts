import {
  notify,
  type Prisma,
  type RunEvent,
  type RunRow,
  type Transaction,
} from '@snpfront/database';
import { found, readable } from '../accounts/access';
import { follow } from '../graphql/follow';
import { Superseded, type Attempt } from '../jobs/job-kind';
import { isFinished } from '../jobs/job-status';
import type { Context } from '../services';

const EVENTS_A_READ = 20;

const eventTopic = (runId: string) => `run:${runId}`;

export type RunChange = Prisma.RunUncheckedUpdateManyInput;
export type EventWithGeneration = Prisma.RunEventGetPayload<{ include: { generation: true } }>;

/**
 * Changes a run if it matches `where`, and records the event. Null if it does not match.
 * The run's row stays locked until the commit, so events become visible in sequence.
 */
export async function changeRun(
  tx: Transaction,
  where: Prisma.RunWhereInput & { id: string },
  change: RunChange,
  generationNumber: RunEvent['generationNumber'] = null,
): Promise<Pick<RunRow, 'attempt'> | null> {
  const [run] = await tx.run.updateManyAndReturn({
    where,
    data: { ...change, lastSequence: { increment: 1 } },
    select: { status: true, progress: true, lastSequence: true, attempt: true },
  });
  if (!run) return null;
  const { status, progress, lastSequence: sequence } = run;
  await tx.runEvent.createMany({
    data: { runId: where.id, sequence, status, progress, generationNumber },
  });
  await notify(tx, eventTopic(where.id), sequence);
  return run;
}

/** A worker's change, which rolls its transaction back unless the attempt still holds the run. */
export async function changeOwnRun(
  tx: Transaction,
  attempt: Attempt,
  change: RunChange,
  generationNumber?: number,
): Promise<void> {
  const changed = await changeRun(tx, { ...attempt, status: 'RUNNING' }, change, generationNumber);
  if (!changed) throw new Superseded();
}

/** Replays the events after a sequence number, then follows the run to its end. */
export async function followRun(
  context: Context,
  runId: string,
  after: number,
): Promise<AsyncIterable<EventWithGeneration>> {
  const { db, notifications } = context;
  const where = readable.ownedByTeam(runId, context);
  const readRun = async () =>
    found(await db.run.findUnique({ where, select: { status: true, lastSequence: true } }), 'run');
  await readRun();

  let sent = after;
  return follow(notifications, eventTopic(runId), async () => {
    const { status, lastSequence } = await readRun();
    const items = await db.runEvent.findMany({
      where: { runId, sequence: { gt: sent } },
      orderBy: { sequence: 'asc' },
      take: EVENTS_A_READ,
      include: { generation: true },
    });
    sent = items.at(-1)?.sequence ?? sent;
    if (sent < lastSequence) return { items, more: 'ready' };
    return { items, more: isFinished(status) ? 'none' : 'awaited' };
  });
}

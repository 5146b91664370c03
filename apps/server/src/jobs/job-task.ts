import { InputError } from '@snpfront/core';
import type { Task } from 'graphile-worker';
import type { Services } from '../services';
import { storable } from '../stored-text';
import { enqueue, Superseded, type Attempt, type JobKind } from './job-kind';

/** A job that breaks or kills its worker this often fails. An orderly stop does not count. */
const MOST_TRIES = 3;

/** Claims a job, performs it, and settles whatever way it ends. `stopping` hands it back. */
export function jobTask(services: Services, kind: JobKind, stopping: AbortSignal): Task {
  const { db, log } = services;

  const fail = (attempt: Attempt, error: string) =>
    db.$transaction((tx) =>
      kind.end(tx, attempt, { status: 'FAILED', error: storable(error), finishedAt: new Date() }),
    );

  const handBack = (attempt: Attempt) =>
    db.$transaction(async (tx) => {
      await kind.end(tx, attempt, { status: 'QUEUED' });
      await enqueue(tx, kind.name, attempt.id);
    });

  async function settle(attempt: Attempt, tries: number): Promise<unknown> {
    if (tries > MOST_TRIES) {
      return fail(
        attempt,
        `Its worker died ${MOST_TRIES} times during this ${kind.name}, perhaps for lack of memory.`,
      );
    }
    try {
      return await kind.perform(services, attempt, stopping);
    } catch (error) {
      if (error instanceof Superseded) throw error;
      if (stopping.aborted) return handBack(attempt);
      if (error instanceof InputError) return fail(attempt, error.message);
      log.error({ err: error, ...attempt }, `The ${kind.name} broke.`);
      if (tries < MOST_TRIES) throw error;
      return fail(attempt, `The ${kind.name} broke ${MOST_TRIES} times: ${String(error)}`);
    }
  }

  return async (payload, { job }) => {
    const attempt = await kind.claim(services, (payload as { id: string }).id);
    if (!attempt) return;
    log.info(attempt, `The ${kind.name} has started.`);
    await settle(attempt, job.attempts).catch((error: unknown) => {
      if (!(error instanceof Superseded)) throw error;
    });
  };
}

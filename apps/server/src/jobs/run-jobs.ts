import { setTimeout as delay } from 'node:timers/promises';
import { runTaskList } from 'graphile-worker';
import type { Cleanup } from '../cleanup';
import { jobLogger } from '../log';
import type { Services } from '../services';
import { beat, HEARTBEAT_MS, releaseSilentWorkers, SILENCE_SECONDS } from './heartbeat';
import type { JobKind } from './job-kind';
import { jobTask } from './job-task';

const TIDY_MS = 60 * 60_000;

interface JobOptions {
  kinds: JobKind[];
  /** No other process can reach this database, so any locked job's worker is dead. */
  isAlone: boolean;
  /** Housekeeping, done at the start and then hourly. */
  tidy(): Promise<void>;
}

function repeat({ log }: Services, cleanup: Cleanup, pauseMs: number, step: () => Promise<void>) {
  const stop = new AbortController();
  const loop = (async () => {
    while (!stop.signal.aborted) {
      await step().catch((error: unknown) => log.warn({ err: error }, 'Upkeep of jobs failed.'));
      await delay(pauseMs, undefined, stop).catch(() => {});
    }
  })();
  cleanup.add(() => {
    stop.abort();
    return loop;
  });
}

/** Each kind has its own pool, so that an import never waits behind long runs. */
export async function runJobs(services: Services, cleanup: Cleanup, options: JobOptions) {
  const { db, pool, log } = services;
  if (options.isAlone) await releaseSilentWorkers(db, 0);

  const stopping = new AbortController();
  const pools = options.kinds.map((kind) =>
    runTaskList(
      {
        concurrency: kind.concurrency,
        logger: jobLogger(log),
        noHandleSignals: true,
        pollInterval: 1000,
      },
      { [kind.name]: jobTask(services, kind, stopping.signal) },
      pool,
    ),
  );
  repeat(services, cleanup, TIDY_MS, options.tidy);
  repeat(services, cleanup, HEARTBEAT_MS, async () => {
    await beat(
      db,
      pools.map(({ id }) => id),
    );
    await releaseSilentWorkers(db, SILENCE_SECONDS);
  });
  cleanup.add(async () => {
    // First stop taking jobs, or this process would take the ones that it hands back.
    const stopped = pools.map(async (workers) => workers.gracefulShutdown());
    await delay(0);
    stopping.abort();
    await Promise.all(stopped);
  });
}

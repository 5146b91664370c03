// graphile-worker would leave a dead worker's jobs locked for four hours.
import type { Database } from '@snpfront/database';

export const HEARTBEAT_MS = 2000;
export const SILENCE_SECONDS = 15;

export async function beat(db: Database, workerIds: string[]): Promise<void> {
  await db.$executeRaw`
    INSERT INTO "Worker" (id, "heartbeatAt") SELECT unnest(${workerIds}::text[]), now()
    ON CONFLICT (id) DO UPDATE SET "heartbeatAt" = now()`;
}

/** Offers the jobs of every worker that has been silent this long to the others. */
export async function releaseSilentWorkers(db: Database, seconds: number): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "Worker" WHERE "heartbeatAt" <= now() - make_interval(secs => ${seconds})`;
  await db.$executeRaw`
    SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by))
    FROM graphile_worker.jobs
    WHERE locked_at <= now() - make_interval(secs => ${seconds})
      AND locked_by NOT IN (SELECT id FROM "Worker")
    HAVING count(*) > 0`;
}

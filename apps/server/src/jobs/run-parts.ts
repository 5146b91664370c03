// The RunPart table. Its values are large, so they bypass Prisma, which would copy them as text.
import { notify } from '@snpfront/database';
import type { Services } from '../services';
import { RELEASE } from './heartbeat';
import type { Attempt } from './job-kind';

export const CHECKPOINT = 'checkpoint';
export const partsTopic = (runId: string) => `parts:${runId}`;

const OF_RUN = '"runId" = $1 AND release = $2';
/** The lock orders a write before the run's end, which deletes every part. */
const WHILE_OWN = `FROM "Run" WHERE id = $1 AND attempt = $3 AND status = 'RUNNING' FOR SHARE`;

/** Drops the offers of earlier attempts, and returns the keys of their results. */
export async function reopenParts({ pool }: Services, runId: string): Promise<Set<string>> {
  const { rows } = await pool.query<{ key: string }>(
    `WITH dropped AS (DELETE FROM "RunPart" WHERE "runId" = $1 AND output IS NULL)
     SELECT key FROM "RunPart" WHERE ${OF_RUN} AND output IS NOT NULL`,
    [runId, RELEASE],
  );
  return new Set(rows.map(({ key }) => key));
}

export async function readPart({ pool }: Services, runId: string, key: string) {
  const { rows } = await pool.query<{ output: Buffer | null }>(
    `SELECT output FROM "RunPart" WHERE ${OF_RUN} AND key = $3`,
    [runId, RELEASE, key],
  );
  return rows.at(0)?.output ?? null;
}

export async function writePart({ pool }: Services, own: Attempt, key: string, output: Uint8Array) {
  await pool.query(
    `INSERT INTO "RunPart" ("runId", release, key, output) SELECT $1, $2, $4, $5 ${WHILE_OWN}
     ON CONFLICT ("runId", release, key) DO UPDATE SET input = NULL, output = excluded.output`,
    [own.id, RELEASE, own.attempt, key, output],
  );
}

/** Stores a group's input together with a job for it. */
export async function addOffer(
  { pool }: Services,
  own: Attempt,
  { key, input, jobName }: { key: string; input: Uint8Array; jobName: string },
): Promise<void> {
  await pool.query(
    `WITH added AS (
       INSERT INTO "RunPart" ("runId", release, key, input) SELECT $1, $2, $4, $5 ${WHILE_OWN}
       ON CONFLICT DO NOTHING RETURNING "runId")
     SELECT graphile_worker.add_job($6, json_build_object('id', "runId"), flags := ARRAY[$6]) FROM added`,
    [own.id, RELEASE, own.attempt, key, input, jobName],
  );
}

/** False if a helper has taken it. */
export async function removeOffer({ pool }: Services, runId: string, key: string) {
  const { rowCount } = await pool.query(
    `DELETE FROM "RunPart" WHERE ${OF_RUN} AND key = $3 AND NOT "isTaken" AND output IS NULL`,
    [runId, RELEASE, key],
  );
  return rowCount === 1;
}

export async function takeOffer({ pool }: Services, runId: string) {
  const { rows } = await pool.query<{ key: string; input: Buffer }>(
    `UPDATE "RunPart" SET "isTaken" = true WHERE ${OF_RUN} AND key = (
       SELECT key FROM "RunPart" WHERE ${OF_RUN} AND input IS NOT NULL AND NOT "isTaken"
       ORDER BY "createdAt" LIMIT 1 FOR UPDATE SKIP LOCKED)
     RETURNING key, input`,
    [runId, RELEASE],
  );
  return rows.at(0) ?? null;
}

export async function answerOffer(
  { pool, db }: Services,
  runId: string,
  key: string,
  output: Uint8Array,
): Promise<void> {
  await pool.query(`UPDATE "RunPart" SET input = NULL, output = $4 WHERE ${OF_RUN} AND key = $3`, [
    runId,
    RELEASE,
    key,
    output,
  ]);
  await notify(db, partsTopic(runId));
}

/** Live processes of this release that have no run of their own. */
export async function countIdleWorkers({ pool, tuning }: Services): Promise<number> {
  const { rows } = await pool.query<{ count: number }>(
    `SELECT count(*)::int FROM "Worker"
     WHERE kind = 'run' AND release = $1 AND "heartbeatAt" > now() - make_interval(secs => $2)
       AND NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE locked_by = "Worker".id)`,
    [RELEASE, tuning.silenceSeconds / 2],
  );
  return rows[0].count;
}

// A job's rank is the number of its team's jobs that run or wait before it. Workers take the lowest
// rank first, and within a rank the job that has held it longest, so teams take turns.
import type { Services } from '../services';
import { JOB_TABLES, type JobName } from './job-kind';

/** Times the attempt's number, so that even a run that must start over ends some day. */
const TURN = "interval '10 minutes'";

const ranked = (name: JobName) => `ranked AS (
  SELECT id, "teamId", status, attempt, "startedAt", '${name}:' || id AS key,
    least(32767, row_number() OVER (
      PARTITION BY "teamId" ORDER BY CASE WHEN status = 'RUNNING' THEN "startedAt" END, id) - 1) AS rank
  FROM ${JOB_TABLES[name]} WHERE status IN ('QUEUED', 'RUNNING'))`;

export async function rerank({ jobPool }: Services, name: JobName): Promise<void> {
  await jobPool.query(`
    WITH ${ranked(name)}, moved AS (
      SELECT job.id, rank FROM graphile_worker._private_jobs AS job JOIN ranked USING (key)
      WHERE locked_at IS NULL AND priority <> rank FOR UPDATE OF job SKIP LOCKED)
    UPDATE graphile_worker._private_jobs AS job SET priority = rank, run_at = greatest(run_at, now())
    FROM moved WHERE job.id = moved.id`);
}

/** Gives a job to every unfinished row that has none, as after a restore. */
export async function enqueueForgotten({ jobPool }: Services, name: JobName): Promise<void> {
  await jobPool.query(`
    WITH ${ranked(name)}
    SELECT graphile_worker.add_job('${name}', json_build_object('id', id), job_key := key,
      priority := rank::int, job_key_mode := 'unsafe_dedupe')
    FROM ranked WHERE NOT EXISTS (SELECT FROM graphile_worker.jobs WHERE key = ranked.key)`);
}

/** The one running job, if any, that should make way for another team's, which no worker is free for. */
export async function jobInTheWay(
  { jobPool, tuning }: Services,
  name: JobName,
): Promise<string | undefined> {
  const { rows } = await jobPool.query<{ id: string }>(
    `WITH ${ranked(name)}
     SELECT id FROM ranked AS running WHERE status = 'RUNNING' AND EXISTS (
       SELECT FROM ranked AS waiting JOIN graphile_worker.jobs USING (key)
       WHERE waiting."teamId" <> running."teamId"
         AND locked_at IS NULL AND run_at <= now() - make_interval(secs => $1)
         AND (waiting.rank < running.rank
           OR waiting.rank = running.rank AND running."startedAt" <= now() - running.attempt * ${TURN}))
     ORDER BY rank DESC, "startedAt" LIMIT 1`,
    [tuning.silenceSeconds],
  );
  return rows.at(0)?.id;
}

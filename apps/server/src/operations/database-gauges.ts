import { Gauge, Registry } from 'prom-client';
import { JOB_TABLES } from '../jobs/job-kind';
import type { Services } from '../services';

/** What Postgres says now. Every process on one database reports the same. */
export async function readDatabaseGauges({ pool }: Services): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, ...labelNames: string[]) =>
    new Gauge({ name: `snpfront_${name}`, help, labelNames, registers: [registry] });
  const isUp = gauge('database_up', 'Whether Postgres answered.');
  const jobs = gauge('jobs', 'Unfinished runs and imports.', 'kind', 'status');
  const wait = gauge('job_wait_seconds', 'The age of the oldest queued job.', 'kind');
  const workers = gauge('workers', 'Processes that take a kind of job.', 'kind');
  try {
    for (const [kind, table] of Object.entries(JOB_TABLES)) {
      const { rows } = await pool.query<Record<string, number>>(
        `SELECT count(*) FILTER (WHERE status = 'QUEUED')::int AS queued,
           count(*) FILTER (WHERE status = 'RUNNING')::int AS running,
           coalesce(extract(epoch FROM now() - min("createdAt") FILTER (WHERE status = 'QUEUED')), 0)::float8 AS wait,
           (SELECT count(*)::int FROM "Worker" WHERE kind = $1) AS workers
         FROM ${table} WHERE status IN ('QUEUED', 'RUNNING')`,
        [kind],
      );
      for (const status of ['queued', 'running']) jobs.set({ kind, status }, rows[0][status]);
      wait.set({ kind }, rows[0].wait);
      workers.set({ kind }, rows[0].workers);
    }
    isUp.set(1);
  } catch {
    isUp.set(0);
  }
  return registry;
}

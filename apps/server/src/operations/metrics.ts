import { Counter, Gauge, Histogram, Registry } from 'prom-client';

export type Metrics = ReturnType<typeof createMetrics>;

/** What a process counts as it works. No label may hold an id, a name or anything a user wrote. */
export function createMetrics() {
  const registry = new Registry();
  const registers = [registry];
  return {
    registry,
    requests: new Histogram({
      name: 'snpfront_http_request_duration_seconds',
      help: 'Answered requests, event streams aside.',
      labelNames: ['area', 'status'],
      registers,
    }),
    subscriptions: new Gauge({
      name: 'snpfront_run_subscriptions',
      help: "Open subscriptions to runs' events.",
      registers,
    }),
    attempts: new Histogram({
      name: 'snpfront_job_attempt_duration_seconds',
      help: "This process's turns at runs and imports, by how they ended.",
      labelNames: ['kind', 'outcome'],
      buckets: [0.1, 1, 10, 60, 600, 3600],
      registers,
    }),
    parts: new Counter({
      name: 'snpfront_run_parts_total',
      help: 'Groups of tasks and checkpoints that this process stored, replayed, offered or helped with.',
      labelNames: ['action'],
      registers,
    }),
    brokenConnections: new Counter({
      name: 'snpfront_database_broken_connections_total',
      help: 'Connections to Postgres that broke.',
      registers,
    }),
  };
}

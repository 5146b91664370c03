import { InputError } from '@snpfront/core';
import { Command } from 'commander';
import {
  metricsHostOption,
  metricsPortOption,
  runThreadsOption,
  type MetricsFlags,
} from './service-options';
import { untilStopped } from './until-stopped';

async function work(flags: MetricsFlags & { threads?: number }): Promise<void> {
  const databaseUrl = process.env.DATABASE_URL;
  if (!databaseUrl) {
    throw new InputError(
      'A worker needs a Postgres server. Set DATABASE_URL to the one that `snpfront serve` uses.',
    );
  }
  const { startWorker } = await import('@snpfront/server');
  const worker = await startWorker({ ...flags, databaseUrl });
  const stopped = untilStopped();
  console.log('The snpfront worker is ready.');
  if (worker.metricsUrl) console.error(`Its metrics are at ${worker.metricsUrl}`);
  await stopped;
  await worker.close();
}

export function workerCommand(): Command {
  return new Command('worker')
    .description('run imports and runs for the database at DATABASE_URL, and serve no API')
    .addOption(runThreadsOption())
    .addOption(metricsPortOption())
    .addOption(metricsHostOption())
    .action(work);
}

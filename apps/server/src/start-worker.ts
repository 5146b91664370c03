import { openWithCleanup, type Cleanup } from './cleanup';
import { runJobs } from './jobs/run-jobs';
import { importJob } from './libraries/import-job';
import { discardOldUploads } from './libraries/uploads';
import { createLog } from './log';
import { runJob } from './runs/run-job';
import { openServices, type Services } from './services';

export interface WorkerOptions {
  databaseUrl: string;
  /** For each run. Default: one for each core. */
  threads?: number;
}

export function takeJobs(services: Services, cleanup: Cleanup, isAlone: boolean): Promise<void> {
  return runJobs(services, cleanup, {
    kinds: [importJob, runJob],
    isAlone,
    tidy: () => discardOldUploads(services),
  });
}

export function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  return openWithCleanup(async (cleanup) => {
    await takeJobs(await openServices({ ...options, log: createLog() }, cleanup), cleanup, false);
    return {};
  });
}

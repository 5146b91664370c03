import type { Library, RunResult, SettingsInput } from '@snpfront/core';
import type { InputFile, ReadOptions } from '@snpfront/formats';
import { hostFiles } from './hosted-files';
import { runJob, type ThreadOptions } from './run-job';
import type { Ledger, OfferSource, SharingPlan } from './sharing/ledger';

/** Core's `planRun`, off the calling thread. */
export function planRunOnThread(
  library: Library,
  settings: SettingsInput,
  options: ThreadOptions = {},
) {
  return runJob('planRun', { library, settings }, options);
}

/** As `optimizeOnThreads`, with the same result, but resumable and shared through a ledger. */
export function leadRunOnThreads(
  library: Library,
  settings: SettingsInput,
  { plan, ledger, ...options }: ThreadOptions & { plan: SharingPlan; ledger: Ledger },
): Promise<RunResult> {
  return runJob('leadRun', { library, settings, plan }, options, ledger);
}

/** Computes what another process's `leadRunOnThreads` offers for the same library. */
export function helpRunOnThreads(
  library: Library,
  offers: OfferSource,
  options: ThreadOptions = {},
): Promise<void> {
  return runJob('helpRun', { library }, options, offers);
}

/** `readLibrary`, with the files opened on the calling thread and parsed on another. */
export async function readLibraryOnThread(
  file: InputFile,
  given: Omit<ReadOptions, 'onProgress' | 'onWarning'> & Pick<ThreadOptions, 'niceness'> = {},
) {
  const { companions = [], signal, niceness, ...options } = given;
  const files = [file, ...companions];
  const labels = files.map(({ name, size }) => ({ name, size }));
  const host = hostFiles(files);
  try {
    return await runJob('readLibrary', { labels, options }, { signal, niceness }, host);
  } finally {
    await host.close();
  }
}

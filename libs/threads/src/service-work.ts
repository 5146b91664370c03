import type { Library, RunResult, SettingsInput } from '@snpfront/core';
import type { InputFile, ReadOptions } from '@snpfront/formats';
import { withHostedFiles } from './hosted-files';
import type { JobInput } from './jobs';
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

/** Core's `prepareEditing`, off the calling thread. */
export function prepareEditingOnThreads(
  library: Library,
  settings: SettingsInput,
  options: ThreadOptions = {},
) {
  return runJob('prepareEditing', { library, settings }, options);
}

/** Core's `explainMarker`, off the calling thread. */
export function explainMarkerOnThread(
  question: JobInput<'explainMarker'>,
  options: ThreadOptions = {},
) {
  return runJob('explainMarker', question, options);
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
  return withHostedFiles([file, ...companions], (labels, host) =>
    runJob('readLibrary', { labels, options }, { signal, niceness }, host),
  );
}

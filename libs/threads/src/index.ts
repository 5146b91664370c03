import type {
  Evaluation,
  Library,
  LinkageReport,
  PanelTarget,
  RunResult,
  SettingsInput,
  Solution,
} from '@snpfront/core';
import { runJob, type ThreadOptions } from './run-job';

export type { ThreadOptions };
export { ThreadInputError } from './run-job';
export {
  annotateOnThread,
  indexFastaOnThread,
  joinTableOnThread,
  previewLibraryOnThread,
  readListOnThread,
  writeExportOnThread,
} from './file-work';
export {
  explainMarkerOnThread,
  helpRunOnThreads,
  leadRunOnThreads,
  planRunOnThread,
  prepareEditingOnThreads,
  readLibraryOnThread,
} from './service-work';
export type { Ledger, OfferSource, SharingPlan } from './sharing/ledger';

/** Core's `optimize`, off the calling thread. Rejects with the signal's reason when it aborts. */
export function optimizeOnThreads(
  library: Library,
  settings: SettingsInput,
  options: ThreadOptions = {},
): Promise<RunResult> {
  return runJob('optimize', { library, settings }, options);
}

/** Core's `solvePanel`, off the calling thread. */
export function solvePanelOnThreads(
  library: Library,
  settings: SettingsInput,
  target: PanelTarget,
  options: ThreadOptions = {},
): Promise<Solution> {
  return runJob('solvePanel', { library, settings, target }, options);
}

/** Core's `reportLinkage`, off the calling thread. */
export function reportLinkageOnThreads(
  library: Library,
  settings: SettingsInput,
  rows: Uint32Array,
  options: ThreadOptions = {},
): Promise<LinkageReport> {
  return runJob('reportLinkage', { library, settings, rows }, options);
}

/** Core's `evaluateWithCeiling`, off the calling thread. */
export function evaluateOnThreads(
  library: Library,
  settings: SettingsInput,
  entries: readonly string[],
  options: ThreadOptions = {},
): Promise<Evaluation> {
  return runJob('evaluate', { library, settings, entries }, options);
}

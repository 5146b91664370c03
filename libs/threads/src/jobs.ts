import {
  evaluateWithCeiling,
  optimize,
  reportLinkage,
  solvePanel,
  type Generation,
  type Library,
  type OptimizeOptions,
  type PanelTarget,
  type SettingsInput,
} from '@snpfront/core';
import type { ReadChoices } from '@snpfront/formats';
import { FILE_JOBS } from './file-jobs';
import type { HostCall } from './host-calls';
import { SERVICE_JOBS } from './service-jobs';

interface Base {
  library: Library;
  settings: SettingsInput;
}

/** The whole pieces of work that a caller can hand to a thread. */
export const JOBS = {
  ...SERVICE_JOBS,
  ...FILE_JOBS,
  optimize: ({ library, settings }: Base, options: OptimizeOptions) =>
    optimize(library, settings, options),
  solvePanel: (
    { library, settings, target }: Base & { target: PanelTarget },
    options: OptimizeOptions,
  ) => solvePanel(library, settings, target, options),
  reportLinkage: (
    { library, settings, rows }: Base & { rows: Uint32Array },
    options: OptimizeOptions,
  ) => reportLinkage(library, settings, rows, options),
  evaluate: (
    { library, settings, entries }: Base & { entries: readonly string[] },
    options: OptimizeOptions,
  ) => evaluateWithCeiling(library, settings, entries, options),
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface JobRequest<Name extends JobName = JobName> {
  name: Name;
  input: JobInput<Name>;
  threads: number;
  niceness: number;
}

export type JobMessage<Name extends JobName = JobName> =
  | HostCall
  | { kind: 'generation'; generation: Generation }
  | { kind: 'result'; result: JobOutput<Name> }
  // Errors lose their class between threads.
  | { kind: 'inputError'; message: string; suggestion?: ReadChoices }
  | { kind: 'settingError'; setting: string; reason: string };

export const THREAD_ENTRY = new URL('./thread-entry.js', import.meta.url);

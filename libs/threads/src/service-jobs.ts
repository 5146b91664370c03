// The jobs that only a server or a worker starts.
import type { MessagePort } from 'node:worker_threads';
import {
  explainMarker,
  optimize,
  planRun,
  prepareEditing,
  runTaskHere,
  type Library,
  type OptimizeOptions,
  type SettingsInput,
} from '@snpfront/core';
import type { ReadOptions } from '@snpfront/formats';
import { hostAt } from './host-calls';
import { hostedFiles, type FileHost, type FileLabel } from './hosted-files';
import type { Ledger, OfferSource, SharingPlan } from './sharing/ledger';
import { PlainData } from './sharing/plain-data';
import { sharedOptions } from './sharing/shared-options';
import { runGroup, type Task } from './sharing/task-groups';

export interface JobThread {
  port: MessagePort;
  threads: number;
}

export type PlainReadOptions = Omit<
  ReadOptions,
  'companions' | 'signal' | 'onProgress' | 'onWarning' | 'onSkipped'
>;

export const SERVICE_JOBS = {
  planRun: async ({ library, settings }: { library: Library; settings: SettingsInput }) =>
    planRun(library, settings),

  prepareEditing: (
    { library, settings }: { library: Library; settings: SettingsInput },
    { runTask }: OptimizeOptions,
  ) => prepareEditing(library, settings, runTask),

  explainMarker: async (input: {
    library: Library;
    settings: SettingsInput;
    rows: Uint32Array;
    entry: string;
  }) => explainMarker(input.library, input.settings, input.rows, input.entry),

  leadRun(
    { library, settings, plan }: { library: Library; settings: SettingsInput; plan: SharingPlan },
    { runTask = runTaskHere, ...options }: OptimizeOptions,
    { port, threads }: JobThread,
  ) {
    const shared = sharedOptions({ library, plan, threads, runTask, ledger: hostAt<Ledger>(port) });
    return optimize(library, settings, { ...options, ...shared });
  },

  /** Computes offered groups for as long as the host has any. */
  async helpRun(
    { library }: { library: Library },
    { runTask = runTaskHere }: OptimizeOptions,
    { port }: JobThread,
  ) {
    const data = new PlainData(library);
    const offers = hostAt<OfferSource>(port);
    for (let offer = await offers.take(); offer; offer = await offers.take()) {
      const outputs = await runGroup(data.decode(offer.input) as Task[], runTask);
      await offers.answer(offer.key, data.encode(outputs));
    }
  },

  async readLibrary(
    { labels, options }: { labels: FileLabel[]; options: PlainReadOptions },
    _: OptimizeOptions,
    { port }: JobThread,
  ) {
    // Loaded late, so that a solver's threads start without the readers.
    const { readLibrary } = await import('@snpfront/formats');
    const [file, ...companions] = hostedFiles(labels, hostAt<FileHost>(port));
    return readLibrary(file, { ...options, companions });
  },
};

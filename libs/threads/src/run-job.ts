import { InputError, SettingError, type Generation } from '@snpfront/core';
import type { ReadChoices } from '@snpfront/formats';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { answerCall } from './host-calls';
import {
  THREAD_ENTRY,
  type JobInput,
  type JobMessage,
  type JobName,
  type JobOutput,
  type JobRequest,
} from './jobs';

export interface ThreadOptions {
  /** Default: one for each core. Results do not depend on it. */
  threads?: number;
  /** How far below the process's priority they run, 0 to 19. Only Linux can do that. */
  niceness?: number;
  signal?: AbortSignal;
  onGeneration?(generation: Generation): void;
}

/** An InputError from a thread. One that was a ChoiceError there has its suggestion. */
export class ThreadInputError extends InputError {
  constructor(
    message: string,
    readonly suggestion?: ReadChoices,
  ) {
    super(message);
  }
}

/** A job gets a thread of its own, which owns its pool: ending that one thread cancels all at once. */
export async function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  { threads = availableParallelism(), niceness = 0, signal, onGeneration }: ThreadOptions,
  /** The functions that the job calls through `hostAt`. */
  host?: object,
): Promise<JobOutput<Name>> {
  signal?.throwIfAborted();
  const job: JobRequest<Name> = { name, input, threads, niceness };
  const worker = new Worker(THREAD_ENTRY, { workerData: { job } });
  const finished = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: finished.signal });
      worker.on('error', reject);
      worker.on('exit', (code) =>
        reject(new Error(`The solver's thread ended early, with code ${code}.`)),
      );
      worker.on('message', (message: JobMessage<Name>) => {
        if (message.kind === 'result') resolve(message.result);
        else if (message.kind === 'call') answerCall(worker, host, message).catch(reject);
        else if (message.kind === 'inputError')
          reject(new ThreadInputError(message.message, message.suggestion));
        else if (message.kind === 'settingError')
          reject(new SettingError(message.setting, message.reason));
        else if (!signal?.aborted) onGeneration?.(message.generation);
      });
    });
  } finally {
    finished.abort();
    await worker.terminate();
  }
}

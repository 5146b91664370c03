import { runTaskHere, type TaskInput, type TaskName, type TaskRunner } from '@snpfront/core';
import { Piscina } from 'piscina';
import { THREAD_ENTRY } from './jobs';

export interface TaskRequest {
  name: TaskName;
  input: TaskInput<TaskName>;
}

/** Runs a solver's tasks on up to `threads` threads, which start when the first task comes. */
export function taskPool(threads: number): TaskRunner {
  if (threads <= 1) return runTaskHere;
  let pool: Piscina | undefined;
  return (name, input) => {
    pool ??= new Piscina({ filename: THREAD_ENTRY.href, minThreads: threads, maxThreads: threads });
    return pool.run({ name, input } satisfies TaskRequest);
  };
}

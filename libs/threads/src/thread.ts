import { InputError, runTaskHere, SettingError, type OptimizeOptions } from '@snpfront/core';
import type { ChoiceError } from '@snpfront/formats';
import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { buffersIn } from './buffers';
import {
  JOBS,
  type JobInput,
  type JobMessage,
  type JobName,
  type JobOutput,
  type JobRequest,
} from './jobs';
import type { JobThread } from './service-jobs';
import { taskPool, type TaskRequest } from './task-pool';

async function runJob(
  { name, input, threads }: JobRequest,
  port: MessagePort,
): Promise<JobMessage> {
  const job = JOBS[name] as (
    input: JobInput<JobName>,
    options: OptimizeOptions,
    thread: JobThread,
  ) => Promise<JobOutput<JobName>>;
  try {
    const result = await job(
      input,
      {
        runTask: taskPool(threads),
        onGeneration: (generation) =>
          port.postMessage({ kind: 'generation', generation } satisfies JobMessage),
      },
      { port, threads },
    );
    return { kind: 'result', result };
  } catch (error) {
    if (error instanceof SettingError)
      return { kind: 'settingError', setting: error.setting, reason: error.reason };
    if (!(error instanceof InputError)) throw error;
    const { message, suggestion } = error as InputError & Partial<ChoiceError>;
    return { kind: 'inputError', message, suggestion };
  }
}

// This file starts both kinds of thread: one that leads a job, and those of its pool.
const request = (workerData as { job?: JobRequest } | undefined)?.job;
if (request && parentPort) {
  const port = parentPort;
  // On Linux a priority belongs to one thread, and passes to those that it starts.
  if (request.niceness > 0 && process.platform === 'linux')
    setPriority(Math.min(19, getPriority() + request.niceness));
  void runJob(request, port).then((message) => port.postMessage(message, [...buffersIn(message)]));
}

export default ({ name, input }: TaskRequest) => runTaskHere(name, input);

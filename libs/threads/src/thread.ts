import { InputError, runTaskHere, SettingError, type OptimizeOptions } from '@snpfront/core';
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
import { taskPool, type TaskRequest } from './task-pool';

async function runJob(
  { name, input, threads }: JobRequest,
  port: MessagePort,
): Promise<JobMessage> {
  const job = JOBS[name] as (
    input: JobInput<JobName>,
    options: OptimizeOptions,
  ) => Promise<JobOutput<JobName>>;
  try {
    const result = await job(input, {
      runTask: taskPool(threads),
      onGeneration: (generation) =>
        port.postMessage({ kind: 'generation', generation } satisfies JobMessage),
    });
    return { kind: 'result', result };
  } catch (error) {
    if (error instanceof SettingError)
      return { kind: 'settingError', setting: error.setting, reason: error.reason };
    if (error instanceof InputError) return { kind: 'inputError', message: error.message };
    throw error;
  }
}

// This file starts both kinds of thread: one that leads a job, and those of its pool.
const request = (workerData as { job?: JobRequest } | undefined)?.job;
if (request && parentPort) {
  const port = parentPort;
  void runJob(request, port).then((message) => port.postMessage(message, [...buffersIn(message)]));
}

export default ({ name, input }: TaskRequest) => runTaskHere(name, input);

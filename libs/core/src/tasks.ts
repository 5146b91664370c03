import { sweepTask } from './models/distance/auto/sweep-task';
import { bandTask } from './models/linkage/data/band';
import { pathCoverageTask } from './models/linkage/path-coverage';

/** These read or fill shared memory, so they can go to another thread but not to another process. */
const LOCAL_TASKS = { linkageBand: bandTask, linkagePath: pathCoverageTask };

/** Pure functions from plain data to plain data: the units of work that threads can share. */
const TASKS = { distanceSweep: sweepTask, ...LOCAL_TASKS };

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
export type TaskRunner = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => Promise<TaskOutput<Name>>;

export function isLocalTask(name: TaskName): boolean {
  return name in LOCAL_TASKS;
}

/** Runs a task on the calling thread. */
export const runTaskHere: TaskRunner = async <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => {
  const task = TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name>;
  return task(input);
};

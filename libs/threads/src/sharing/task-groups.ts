import type { TaskInput, TaskName, TaskOutput, TaskRunner } from '@snpfront/core';

/** Enough to keep a dozen workers busy, and few enough that each is worth a job. */
const MOST_GROUPS = 32;

export interface Task {
  name: TaskName;
  input: TaskInput<TaskName>;
}

/** Neighbouring tasks, which are of neighbouring contigs. */
export interface Group {
  tasks: Task[];
  resolve(outputs: unknown[]): void;
  reject(error: unknown): void;
}

export function runGroup(tasks: Task[], runTask: TaskRunner): Promise<unknown[]> {
  return Promise.all(tasks.map(({ name, input }) => runTask(name, input)));
}

/** Gathers the tasks that a solver hands out together, and cuts them the same way every time. */
export function inGroups(onGroups: (groups: Group[]) => void): TaskRunner {
  const gathered: { task: Task; resolve(output: unknown): void; reject(error: unknown): void }[] =
    [];

  function cut(): void {
    const size = Math.ceil(gathered.length / MOST_GROUPS);
    const groups: Group[] = [];
    while (gathered.length > 0) {
      const calls = gathered.splice(0, size);
      groups.push({
        tasks: calls.map(({ task }) => task),
        resolve: (outputs) => calls.forEach(({ resolve }, i) => resolve(outputs[i])),
        reject: (error) => calls.forEach(({ reject }) => reject(error)),
      });
    }
    onGroups(groups);
  }

  return <Name extends TaskName>(name: Name, input: TaskInput<Name>) =>
    new Promise((resolve, reject) => {
      if (gathered.push({ task: { name, input }, resolve, reject }) === 1) setImmediate(cut);
    }) as Promise<TaskOutput<Name>>;
}

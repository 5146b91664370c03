import {
  isLocalTask,
  type Checkpoint,
  type Library,
  type OptimizeOptions,
  type TaskRunner,
} from '@snpfront/core';
import { GroupLeader } from './group-leader';
import { LARGEST_SHARED_BYTES, type Ledger, type SharingPlan } from './ledger';
import { PlainData } from './plain-data';
import { inGroups } from './task-groups';

/** The pause between checkpoints grows with their size, to keep them a small share of the work. */
const PAUSES_IN_AFTER_MS = 5;
const BYTES_PER_PAUSED_MS = 1000;

interface SharedRun {
  library: Library;
  plan: SharingPlan;
  ledger: Ledger;
  threads: number;
  runTask: TaskRunner;
}

/** What makes core's `optimize` share its tasks, store its progress and resume from it. */
export function sharedOptions({ library, plan, ...run }: SharedRun): OptimizeOptions {
  const data = new PlainData(library);
  let dueAt = performance.now() + plan.afterMs;
  const shareTask = inGroups(new GroupLeader({ ...run, ...plan, data }).add);
  return {
    runTask: (name, input) => (isLocalTask(name) ? run.runTask : shareTask)(name, input),
    resumeFrom: plan.checkpoint ? (data.decode(plan.checkpoint) as Checkpoint) : undefined,
    onCheckpoint(take) {
      if (performance.now() < dueAt) return;
      const bytes = data.encode(take());
      const pauseMs = PAUSES_IN_AFTER_MS * plan.afterMs + bytes.length / BYTES_PER_PAUSED_MS;
      dueAt = performance.now() + pauseMs;
      if (bytes.length <= LARGEST_SHARED_BYTES) void run.ledger.saveCheckpoint(bytes);
    },
  };
}

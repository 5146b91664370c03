import type { Transaction } from '@snpfront/database';
import type { Services } from '../services';

export type JobName = 'import' | 'run';

/** One worker's turn at a run or an import. Its writes count only while it is the latest. */
export interface Attempt {
  id: string;
  attempt: number;
}

export interface JobKind {
  name: JobName;
  /** How many one process works on at once. */
  concurrency: number;
  /** Marks the row as running and numbers the attempt. Null if it has finished meanwhile. */
  claim(services: Services, id: string): Promise<Attempt | null>;
  perform(services: Services, attempt: Attempt, signal: AbortSignal): Promise<void>;
  /** Ends an attempt that has no result. Throws Superseded unless it is the latest. */
  end(tx: Transaction, attempt: Attempt, outcome: AttemptEnd): Promise<unknown>;
}

export type AttemptEnd =
  { status: 'QUEUED' } | { status: 'FAILED'; error: string; finishedAt: Date };

/** The job was cancelled, or given to another worker. */
export class Superseded extends Error {}

/** In the caller's transaction, so that a row and its job exist together or not at all. */
export async function enqueue(tx: Transaction, name: JobName, id: string): Promise<void> {
  await tx.$executeRaw`SELECT graphile_worker.add_job(${name}, ${JSON.stringify({ id })}::json)`;
}

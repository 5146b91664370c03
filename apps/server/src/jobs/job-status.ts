import type { JobStatus } from '@snpfront/database';

export const UNFINISHED: JobStatus[] = ['QUEUED', 'RUNNING'];

export function isFinished(status: JobStatus): boolean {
  return !UNFINISHED.includes(status);
}

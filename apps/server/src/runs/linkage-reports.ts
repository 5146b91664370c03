import type { LinkageReport, ResolvedSettings } from '@snpfront/core';
import { reportLinkageOnThreads } from '@snpfront/threads';
import { LRUCache } from 'lru-cache';
import type { Context } from '../services';
import { oneAtATime } from './one-at-a-time';
import { openSolution, type OpenSolution } from './solutions';

/** Linked markers, of about 50 bytes each. */
const CACHED_ENTRIES = 4_000_000;

const inTurn = oneAtATime();

/** A solution never changes, so its report is never stale. */
const reports = new LRUCache<string, LinkageReport, () => Promise<LinkageReport>>({
  maxSize: CACHED_ENTRIES,
  sizeCalculation: ({ markers, uncovered }) =>
    markers.reduce((sum, { tags }) => sum + tags.length + 6, 1 + 2 * uncovered.length),
  ignoreFetchAbort: true,
  fetchMethod: (_id, _stale, { context: compute }) => inTurn(compute),
});

export interface SolutionLinkage {
  solution: OpenSolution;
  report: LinkageReport;
}

/** Null unless the run's model is linkage. */
export async function linkageOf(context: Context, id: string): Promise<SolutionLinkage | null> {
  const solution = await openSolution(context, id);
  const settings = solution.stored.run.settings as ResolvedSettings;
  if (settings.model !== 'linkage') return null;
  const { threads, closing: signal, tuning } = context;
  const options = { threads, signal, niceness: tuning.niceness };
  const compute = () => reportLinkageOnThreads(solution.library, settings, solution.rows, options);
  return { solution, report: await reports.forceFetch(id, { context: compute }) };
}

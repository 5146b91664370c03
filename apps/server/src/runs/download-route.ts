import { Readable } from 'node:stream';
import { InputError, type ResolvedSettings, type Score } from '@snpfront/core';
import type { SolutionRow } from '@snpfront/database';
import { tagsCsv, uncoveredCsv } from '@snpfront/formats';
import { encodeGlobalId, localId } from '../graphql/global-ids';
import type { Route } from '../http/route';
import { fileStem, sendFile } from '../http/send-file';
import { exportChoiceOf, exportMarkers } from './exports';
import { linkageOf } from './linkage-reports';
import { openSolution, solutionsOf, type OpenSolution } from './solutions';

const LINKAGE_TABLES = { tags: tagsCsv, uncovered: uncoveredCsv };
type LinkageTable = keyof typeof LINKAGE_TABLES;

export function solutionPath(solutionId: string, file: 'download' | LinkageTable): string {
  return `/api/solutions/${encodeGlobalId('Solution', solutionId)}/${file}`;
}

const stemOf = ({ libraryName, markerCount }: OpenSolution) =>
  `${fileStem(libraryName)}-${markerCount}-markers`;

function scoreOf(stored: SolutionRow): Score {
  const { markerCount, cost, coverage, upperBound, spacingDeviation, meanQuality } = stored;
  const spacing = spacingDeviation !== null &&
    meanQuality !== null && { spacingDeviation, meanQuality };
  return { markerCount, cost, coverage, upperBound, ...spacing };
}

export const downloadRoute: Route = {
  method: 'GET',
  path: /^\/api\/solutions\/([^/]+)\/download$/,
  async handle({ response, url, parts: [solutionId], getContext }) {
    const context = await getContext();
    const solution = await openSolution(context, localId('Solution', solutionId));
    const { stored, rows } = solution;
    const markers = {
      libraryVersionId: stored.run.libraryVersionId,
      stem: stemOf(solution),
      settings: stored.run.settings as ResolvedSettings,
      solution: { ...scoreOf(stored), rows },
      front: (await solutionsOf(context, stored.runId, { origin: 'FRONT' })).map(scoreOf),
    };
    await sendFile(response, await exportMarkers(context, markers, exportChoiceOf(url)));
  },
};

export const linkageRoute: Route = {
  method: 'GET',
  path: /^\/api\/solutions\/([^/]+)\/(tags|uncovered)$/,
  async handle({ response, parts: [solutionId, table], getContext }) {
    const linkage = await linkageOf(await getContext(), localId('Solution', solutionId));
    if (!linkage) throw new InputError('Only the linkage model knows what a marker tags.');
    const { solution, report } = linkage;
    const text = LINKAGE_TABLES[table as LinkageTable](solution.library, report);
    await sendFile(response, {
      name: `${stemOf(solution)}-${table}.csv`,
      mediaType: 'text/csv',
      content: Readable.from(text, { objectMode: false }),
    });
  },
};

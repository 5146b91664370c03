import { pipeline } from 'node:stream/promises';
import { InputError } from '@snpfront/core';
import { PANEL_FORMATS, writePanel, type PanelFormat } from '@snpfront/formats';
import contentDisposition from 'content-disposition';
import { encodeGlobalId, localId } from '../graphql/global-ids';
import type { Route } from '../http/route';
import { openSolution, type OpenSolution } from './solutions';

export const FORMAT_NAMES = Object.keys(PANEL_FORMATS) as PanelFormat[];

export function downloadPath(solutionId: string, format: PanelFormat): string {
  return `/api/solutions/${encodeGlobalId('Solution', solutionId)}/download?format=${format}`;
}

function fileNameOf({ libraryName, markerCount }: OpenSolution, format: PanelFormat): string {
  const words = libraryName.replace(/(\.[a-z]{2,4})+$/i, '').match(/[\p{L}\p{N}]+/gu) ?? ['panel'];
  const stem = [...words.join('-')].slice(0, 60).join('');
  return `${stem}-${markerCount}-markers.${PANEL_FORMATS[format].extension}`;
}

function* markersOf(solution: OpenSolution) {
  for (let i = 0; i < solution.markerCount; i++) yield solution.markerAt(i);
}

export const downloadRoute: Route = {
  method: 'GET',
  path: /^\/api\/solutions\/([^/]+)\/download$/,
  async handle({ response, url, parts: [solutionId], getContext }) {
    const solution = await openSolution(await getContext(), localId('Solution', solutionId));
    const asked = url.searchParams.get('format') ?? 'csv';
    const format = FORMAT_NAMES.find((name) => name === asked);
    if (!format)
      throw new InputError(`There is no format "${asked}". Use ${FORMAT_NAMES.join(', ')}.`);

    const { mediaType } = PANEL_FORMATS[format];
    const content = writePanel(format, markersOf(solution));
    response.writeHead(200, {
      'content-type': mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType,
      'content-disposition': contentDisposition(fileNameOf(solution, format)),
    });
    await pipeline(content, response);
  },
};

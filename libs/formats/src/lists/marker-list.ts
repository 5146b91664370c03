import { formatRegion } from '@snpfront/core';
import { readHead } from '../input/head';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import { errorAt, LineFault, quoted } from '../input/messages';
import { parseWholeNumber } from '../library/positions';
import { readLibrary } from '../library/read-library';
import { plinkReader } from '../readers/plink';
import { vcfReader } from '../readers/vcf';
import { columnsNamedFor } from '../table/column-names';
import { findHeader } from '../table/layout';
import { bedRegion, isHeader, readRows } from './list-rows';

function parseEntry(cells: string[], isFirst: boolean, text: string): string | null {
  const position = parseWholeNumber(cells[1] ?? '');
  if (isFirst && cells.length === 1 && /^[a-z_ #.]+$/i.test(cells[0])) {
    if (cells[0] === 'x' || columnsNamedFor('id', cells).length > 0) return null;
  }
  if (cells.length === 1) return cells[0];
  if (isFirst && isHeader(cells) && columnsNamedFor('contig', cells).length > 0) return null;
  // Ids may hold spaces and semicolons, and regions commas.
  if (/^\S+:[\d,]+(?:-[\d,]+)?$/.test(text)) return text;
  if (Number.isNaN(position) && !/[\t,]/.test(text)) return text;
  if (cells.length > 2) return formatRegion(bedRegion(cells));
  if (cells[0] === '' && Number.isNaN(position)) return cells[1];
  if (cells[0] !== '' && position >= 1) return `${cells[0]}:${position}`;
  throw new LineFault(
    `${quoted(text)} is not a marker. Give one id or contig:position a line, or BED.`,
  );
}

async function positionsIn(file: InputFile, options: StreamOptions): Promise<string[]> {
  const columns = { quality: 'none', cost: 'none', maf: 'none' };
  const { library, summary } = await readLibrary(file, { ...options, columns });
  if (Object.keys(summary.skipped).length > 0) {
    throw errorAt(file, null, 'some rows have no contig or position. Delete them, or list ids.');
  }
  return library.contigs.flatMap(({ name, firstRow, endRow }) =>
    Array.from(library.position.subarray(firstRow, endRow), (position) => `${name}:${position}`),
  );
}

/**
 * The entries of a `markerList` setting, from ids, `contig:position`, regions or BED.
 * A marker file, such as an exported panel, gives its positions.
 */
export async function readMarkerList(
  file: InputFile,
  options: StreamOptions = {},
): Promise<string[]> {
  const head = await readHead(file, options);
  if (head.length === 0) return [];
  const source = { file, head, options };
  const header = findHeader(head);
  const isTable =
    header !== undefined &&
    !header.names.some((name) => /end$|^stop$/i.test(name)) &&
    !(header.delimiter === ' ' && header.line.text.startsWith('# '));
  const isPlink = /\.(bim|map)$/.test(file.name) && plinkReader.recognises(source);
  return isTable || isPlink || vcfReader.recognises(source)
    ? positionsIn(file, options)
    : readRows(file, options, parseEntry);
}

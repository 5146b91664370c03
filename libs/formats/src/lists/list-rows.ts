import type { Region } from '@snpfront/core';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import { forEachLine } from '../input/lines';
import { LineFault, quoted } from '../input/messages';
import { parseWholeNumber } from '../library/positions';
import { isComment, splitCells } from '../table/cells';

const NOT_DATA = /^(?:track(?:\s|$)|browser\s|sep=.$)/;

function cellsOf(text: string): string[] {
  const isSpaced = !text.includes('\t') && /^[^\s,;]+ +\d/.test(text);
  const delimiter = isSpaced ? ' ' : (['\t', ';', ','].find((mark) => text.includes(mark)) ?? ' ');
  const cells = splitCells(text, delimiter);
  if (!cells) throw new LineFault('a quote is never closed. Close it or delete it.');
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** Reads a small file of rows, whatever their separator. `parse` returns null for a header. */
export async function readRows<Row>(
  file: InputFile,
  options: StreamOptions,
  parse: (cells: string[], isFirst: boolean, text: string) => Row | null,
): Promise<Row[]> {
  const rows: Row[] = [];
  let isFirst = true;
  await forEachLine(file, options, (line) => {
    const text = line.text().trim();
    const cells =
      isComment(text) || NOT_DATA.test(text) ? [] : cellsOf(line.text().replace(/^ +/, ''));
    if (cells.length === 0) return;
    const row = parse(cells, isFirst, text);
    if (row !== null) rows.push(row);
    isFirst = false;
  });
  return rows;
}

/** A row of column names: several cells, and no digit after the first. */
export function isHeader(cells: string[]): boolean {
  return cells.length > 1 && !cells.slice(1).some((cell) => /\d/.test(cell));
}

/** BED counts from 0 and leaves out the end; a region counts from 1 and includes it. */
export function bedRegion([contig, startText = '', endText = '']: string[]): Region {
  const [start, end] = [parseWholeNumber(startText), parseWholeNumber(endText)];
  if (contig !== '' && start >= 0 && end > start) return { contig, from: start + 1, to: end };
  throw new LineFault(
    `${quoted(`${contig} ${startText} ${endText}`.trim())} is not a BED interval. Give the contig, a start from 0 and a greater end: base 100 alone is 99 to 100.`,
  );
}

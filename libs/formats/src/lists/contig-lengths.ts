import { contigKey } from '@snpfront/core';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import { LineFault, quoted } from '../input/messages';
import { parseWholeNumber } from '../library/positions';
import { isHeader, readRows } from './list-rows';

/** The `contigLengths` setting, from a FASTA index or two columns of contig and length. */
export function readContigLengths(
  file: InputFile,
  options: StreamOptions = {},
): Promise<{ contig: string; length: number }[]> {
  const seen = new Set<string>();
  return readRows(file, options, (cells, isFirst, text) => {
    if (isFirst && isHeader(cells)) return null;
    const [contig, length] = [cells[0], parseWholeNumber(cells[1] ?? '')];
    if (contig === '' || !(length >= 1)) {
      throw new LineFault(
        `${quoted(text)} is not a contig and its length in bases. Give those two columns, or a .fai file.`,
      );
    }
    if (seen.has(contigKey(contig))) {
      throw new LineFault(`the contig ${quoted(contig)} is listed twice. Keep one of the rows.`);
    }
    seen.add(contigKey(contig));
    return { contig, length };
  });
}

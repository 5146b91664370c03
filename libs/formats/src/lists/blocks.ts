import { formatRegion } from '@snpfront/core';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import { LineFault } from '../input/messages';
import { bedRegion, isHeader, readRows } from './list-rows';

const DETAILS_HEADER = /^CHR\s+BP1\s+BP2\s/;

/** The `blocks` setting, from BED or from PLINK's .blocks or .blocks.det. */
export function readBlocks(file: InputFile, options: StreamOptions = {}): Promise<string[]> {
  let hasDetails = false;
  return readRows(file, options, (cells, isFirst, text) => {
    const words = text.split(/\s+/);
    if (words[0] === '*') {
      if (words.length > 1) return words.slice(1).join(' ');
      throw new LineFault('the block has no markers. List their ids after the "*".');
    }
    if (isFirst && DETAILS_HEADER.test(text)) hasDetails = true;
    if (isFirst && (hasDetails || isHeader(cells))) return null;
    // Unlike BED, PLINK counts from 1.
    const [contig, first, last] = words;
    return formatRegion(bedRegion(hasDetails ? [contig, String(Number(first) - 1), last] : cells));
  });
}

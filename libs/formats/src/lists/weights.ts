import type { Region } from '@snpfront/core';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import { LineFault, quoted } from '../input/messages';
import { parseNumber } from '../table/numbers';
import { bedRegion, isHeader, readRows } from './list-rows';

/** The `weights` setting, from BED with the weight in column 4. */
export function readWeights(
  file: InputFile,
  options: StreamOptions = {},
): Promise<(Region & { weight: number })[]> {
  return readRows(file, options, (cells, isFirst) => {
    if (isFirst && isHeader(cells)) return null;
    const [region, weight] = [bedRegion(cells), parseNumber(cells[3] ?? '')];
    if (weight >= 0) return { ...region, weight };
    throw new LineFault(
      `column 4 has ${quoted(cells[3] ?? '')}, not a weight. Give a number of 0 or more there.`,
    );
  });
}

import { isMissing } from '../library/cell-values';
import { parseWholeNumber } from '../library/positions';
import type { Reader } from '../library/reader';
import { bedRegion, cellsOf, forEachListRow, isHeader } from '../lists/list-rows';
import { extensionOf } from './plink-set';

const INTERVAL = /^\S+\s+(\d+)\s+(\d+)(?:\s|$)/;

export const bedReader: Reader = {
  recognises({ file, head, options }) {
    if (Object.keys(options.columns ?? {}).length > 0 || options.companions?.length) return false;
    const hasTrackLine = head.some(({ text }) => /^track\s+\w+=/.test(text));
    const rows = head.filter(({ text }) => !/^(?:#|track\s|browser\s)/.test(text));
    if (hasTrackLine || extensionOf(file.name) === 'bed') {
      return rows.some(
        ({ text }) => !text.includes('"') && parseWholeNumber(cellsOf(text)[2] ?? '') >= 0,
      );
    }
    // With nothing else to go by, an end just after each start is what tells BED from a table.
    const widths = rows.map(({ text }) => INTERVAL.exec(text)).map((at) => at && +at[2] - +at[1]);
    return widths.filter((width) => width === 1).length > rows.length / 2;
  },

  async read({ file, options }, markers) {
    await forEachListRow(file, options, (cells, isFirst, line) => {
      if (isFirst && isHeader(cells)) return;
      const [contig, start, end, name = ''] = cells;
      // An insertion has no width, and is placed at the base before it.
      const isInsertion = start === end && parseWholeNumber(start ?? '') >= 0;
      const { from, to } = isInsertion
        ? { from: parseWholeNumber(start), to: 0 }
        : bedRegion(cells);
      if (to > from) {
        markers.warn(
          'wide',
          line,
          'an interval of several bases was read as a marker at its first.',
        );
      }
      markers.add({ contig, position: from, id: isMissing(name) ? '' : name }, '', line);
    });
    return { format: 'bed', samples: 0 };
  },
};

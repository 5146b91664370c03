import { LineFault, quoted } from '../input/messages';
import { isTotal } from '../library/cell-values';
import { readPosition } from '../library/positions';
import type { Reader } from '../library/reader';
import { forEachListRow, isHeader } from '../lists/list-rows';
import { findHeader } from '../table/layout';
import { extensionOf } from './plink-set';

/** Any other two columns could as well be a contig and a position. */
const SURE_ROW = /^(?:rs|ss|snp|marker|igr)\S*\s+\d+\s*$/i;
const UNNAMED_CONTIG = 'region';

/** A marker's name and position, and perhaps a remark. All lie on one contig, which has no name. */
export const haploviewReader: Reader = {
  recognises: ({ file, head, options }) =>
    Object.keys(options.columns ?? {}).length === 0 &&
    (extensionOf(file.name) === 'info' ||
      head.filter(({ text }) => SURE_ROW.test(text)).length > head.length / 2) &&
    !findHeader(head),

  async read({ file, options }, markers) {
    const { contig = UNNAMED_CONTIG } = options;
    if (options.contig === undefined) {
      markers.note(
        `The file names no contig, so it is called "${contig}". Set the contig to name it.`,
      );
    }
    await forEachListRow(file, options, (cells, isFirst, line) => {
      if (isFirst && isHeader(cells)) return;
      if (isTotal(cells[0])) return markers.skip('a total', line);
      if (cells.length < 2) {
        throw new LineFault(`${quoted(cells[0])} has no position. Give a name and a position.`);
      }
      markers.add(
        { contig, id: cells[0], position: readPosition(cells[1], line, markers) },
        '',
        line,
      );
    });
    return { format: 'haploview', samples: 0 };
  },
};

import { quoted } from '../input/messages';
import { isTotal } from '../library/cell-values';
import type { Reader, Source } from '../library/reader';
import { findLayout, type Table, type TableLayout } from '../table/layout';
import { RowValues } from '../table/row-values';
import { forEachRow } from '../table/rows';

export function tableFormat({ names, delimiter }: Table, { sheet }: Source): string {
  const has = (name: string) => names.some((other) => other.toLowerCase() === name);
  if (sheet !== undefined) return 'xlsx';
  if (has('ilmnid') && has('mapinfo')) return 'illumina';
  if (has('probe set id')) return 'axiom';
  return delimiter === '\t' ? 'tsv' : delimiter === ',' || delimiter === ';' ? 'csv' : 'table';
}

/** What was taken for granted in finding the columns, for the user to check. */
function assumptions({ hasHeader, line, names, columns }: TableLayout, source: Source): string[] {
  if (!hasHeader) {
    const roles = Object.entries(columns).map(([role, column]) => `${column + 1} as the ${role}`);
    return [
      `The table starts on line ${line.number} with no header, so column ${roles.join(', ').replace(' as', ' was read as')}. To change that, or to add a column, choose columns by number.`,
    ];
  }
  const position = names[columns.position ?? 0];
  const isDoubtful = /start/i.test(position) && !source.options.columns?.position;
  return isDoubtful ? [`The column ${quoted(position)} was read as a position from 1.`] : [];
}

/** CSV, TSV, spaced tables and sheets, with Illumina's manifests and Axiom's annotations. */
export const tableReader: Pick<Reader, 'read'> = {
  async read(source, markers) {
    const layout = findLayout(source);
    const { columns, names } = layout;
    const mafSource = columns.maf === undefined ? '' : `column ${names[columns.maf]}`;
    for (const note of assumptions(layout, source)) markers.note(note);
    const values = new RowValues(source, layout, markers);
    await forEachRow(source, layout, markers, (cells, line) => {
      if (isTotal(cells[0])) markers.skip('a total', line);
      else markers.add(values.read(cells, line), mafSource, line);
    });
    values.checkScales();
    return { format: tableFormat(layout, source), samples: 0 };
  },
};

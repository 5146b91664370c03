import { errorAt, quoted } from '../input/messages';
import { isMissing, joinAlleles, parseAlleles } from '../library/cell-values';
import { readPosition } from '../library/positions';
import type { Reader, Source } from '../library/reader';
import { unguardFormula } from '../table/cells';
import { findLayout, type TableLayout } from '../table/layout';
import { readCost, readMaf, readShare } from '../table/numbers';
import { forEachRow } from '../table/rows';

function formatName({ names, delimiter }: TableLayout): string {
  const has = (name: string) => names.some((other) => other.toLowerCase() === name);
  if (has('ilmnid') && has('mapinfo')) return 'illumina';
  if (has('probe set id')) return 'axiom';
  return delimiter === '\t' ? 'tsv' : delimiter === ',' || delimiter === ';' ? 'csv' : 'table';
}

/** What was taken for granted in finding the columns, for the user to check. */
function assumptions({ hasHeader, line, names, columns }: TableLayout, source: Source): string[] {
  if (!hasHeader) {
    const roles = Object.entries(columns).map(([role, column]) => `${column + 1} as the ${role}`);
    return [
      `The table starts on line ${line.number} with no header, so column ${roles.join(', ').replace(' as', ' was read as')}. Change that, or add a column, with --column ROLE=NUMBER.`,
    ];
  }
  const position = names[columns.position ?? 0];
  const isDoubtful = /start/i.test(position) && !source.options.columns?.position;
  return isDoubtful ? [`The column ${quoted(position)} was read as a position from 1.`] : [];
}

function rescaleAdvice(highest: number, column: string): string {
  const scale = highest <= 100 ? 100 : highest <= 255 ? 255 : Math.ceil(highest);
  return `a quality is a chance from 0 to 1, but the column ${quoted(column)} goes up to ${Number(highest.toPrecision(12))}. Divide it by the top of its scale, as with --quality-scale ${scale}, or ignore it with --column quality=none.`;
}

/** CSV, TSV and spaced tables, with Illumina's manifests and Axiom's annotations among them. */
export const tableReader: Pick<Reader, 'read'> = {
  async read(source, markers) {
    const layout = findLayout(source);
    const { columns, names } = layout;
    const { qualityScale = 1 } = source.options;
    const decimalComma = layout.delimiter === ';';
    const mafSource = columns.maf === undefined ? '' : `column ${names[columns.maf]}`;
    const excess = { firstLine: 0, highest: 1 };
    for (const note of assumptions(layout, source)) markers.note(note);

    await forEachRow(source, layout, markers, (cells, line) => {
      const cell = (column?: number) => (column === undefined ? '' : (cells[column] ?? ''));
      const text = (column?: number) => unguardFormula(cell(column));
      const quality = readShare(cell(columns.quality), 'quality', qualityScale);
      if (quality > excess.highest) {
        excess.firstLine ||= line.number;
        excess.highest = quality;
      }
      const [id, ref, alt, both] = [
        text(columns.id),
        text(columns.ref),
        text(columns.alt),
        text(columns.alleles),
      ];
      const pair = ref && alt && ref !== 'NA' ? joinAlleles([ref, ...alt.split(',')]) : '';
      const record = {
        id: isMissing(id) ? '' : id,
        // pandas writes 1.0 in a column that has blanks.
        contig: text(columns.contig).replace(/(?<=^\d+)\.0$/, ''),
        position: readPosition(cell(columns.position), line, markers, decimalComma),
        alleles: pair || (both && parseAlleles(both)),
        maf: readMaf(cell(columns.maf)),
        quality,
        cost: readCost(cell(columns.cost), decimalComma),
      };
      markers.add(record, mafSource);
    });
    if (excess.firstLine > 0) {
      const advice = rescaleAdvice(excess.highest * qualityScale, names[columns.quality ?? 0]);
      throw errorAt(source.file, excess.firstLine, advice);
    }
    return { format: formatName(layout), samples: 0 };
  },
};

import type { MarkerRecord } from '@snpfront/core';
import type { Line } from '../input/lines';
import { errorAt, quoted } from '../input/messages';
import type { Remarks } from '../input/remarks';
import { isMissing, joinAlleles, parseAlleles, parseFlanks } from '../library/cell-values';
import { readPosition } from '../library/positions';
import type { Source } from '../library/reader';
import { unguardFormula } from './cells';
import type { TableLayout } from './layout';
import { parseNumber, readAlternateMaf, readCost, readMaf, readShare } from './numbers';

const SHARES = { quality: 'quality', designScore: 'design score', callRate: 'call rate' } as const;
type ShareRole = keyof typeof SHARES;

const YES = /^(?:1|1\.0|y|yes|t|true|x|valid(?:ated)?|coding)$/i;
const NO = /^(?:0|0\.0|n|no|f|false|(?:non|not|un)[ -]?(?:validated|coding))$/i;

/** Turns the cells of a table's row into a marker's values. */
export class RowValues {
  private readonly scales = { quality: 1, designScore: 1, callRate: 1 };
  /** The share that the user's scale applies to. */
  private readonly scaled: ShareRole;
  private readonly excess = new Map<ShareRole, { firstLine: number; highest: number }>();
  private readonly listsAlternates: boolean;

  constructor(
    private readonly source: Source,
    private readonly layout: TableLayout,
    private readonly remarks: Remarks,
  ) {
    const { columns, names, rows } = layout;
    this.scaled = columns.quality === undefined ? 'designScore' : 'quality';
    this.scales[this.scaled] = source.options.qualityScale ?? 1;
    this.listsAlternates = names[columns.maf ?? -1] === 'ALT_FREQS';
    if (rows.some((cells) => parseNumber(cells[columns.callRate ?? -1] ?? '') > 1)) {
      this.scales.callRate = 100;
      remarks.note('The call rates go above 1, and were read as percentages.');
    }
  }

  read(cells: string[], line: Line): MarkerRecord {
    const { columns, delimiter } = this.layout;
    const decimalComma = delimiter === ';';
    const cell = (column?: number) => (column === undefined ? '' : (cells[column] ?? ''));
    const text = (column?: number) => unguardFormula(cell(column));
    const [id, ref, alt] = [text(columns.id), text(columns.ref), text(columns.alt)];
    const both = text(columns.alleles);
    const pair = ref && alt && ref !== 'NA' ? joinAlleles([ref, ...alt.split(',')]) : '';
    const flanks = this.readFlanks(cell(columns.flanks), line);
    return {
      id: isMissing(id) ? '' : id,
      // pandas writes 1.0 in a column that has blanks.
      contig: text(columns.contig).replace(/(?<=^\d+)\.0$/, ''),
      position: readPosition(cell(columns.position), line, this.remarks, decimalComma),
      alleles:
        pair || (both && parseAlleles(both)) || (flanks && parseAlleles(flanks.split(/[[\]]/)[1])),
      flanks,
      maf: (this.listsAlternates ? readAlternateMaf : readMaf)(cell(columns.maf)),
      quality: this.readShare('quality', cell(columns.quality), line),
      designScore: this.readShare('designScore', cell(columns.designScore), line),
      callRate: this.readShare('callRate', cell(columns.callRate), line),
      validated: this.readAnswer('validated', cell(columns.validated), line),
      coding: this.readAnswer('coding', cell(columns.coding), line),
      cost: readCost(cell(columns.cost), decimalComma),
    };
  }

  /** After the last row, so that the advice fits the whole column. */
  checkScales(): void {
    for (const [role, { firstLine, highest }] of this.excess) {
      const top = Number((highest * this.scales[role]).toPrecision(12));
      const column = quoted(this.layout.names[this.layout.columns[role] ?? 0]);
      const cause = `a ${SHARES[role]} is from 0 to 1, but the column ${column} goes up to ${top}.`;
      if (role !== this.scaled) {
        const cure = 'Rescale it in the file, or ignore the column.';
        throw errorAt(this.source.file, firstLine, `${cause} ${cure}`, {
          columns: { [role]: 'none' },
        });
      }
      const qualityScale = top <= 2 ? top : top <= 100 ? 100 : top <= 255 ? 255 : Math.ceil(top);
      const cure = `Set the quality scale to the top of its range, such as ${qualityScale}, or ignore the column.`;
      throw errorAt(this.source.file, firstLine, `${cause} ${cure}`, { qualityScale });
    }
  }

  private readShare(role: ShareRole, text: string, line: Line): number {
    if (text === '') return NaN;
    const share = readShare(text, role, this.scales[role]);
    if (share > 1) {
      const { firstLine = line.number, highest = 1 } = this.excess.get(role) ?? {};
      this.excess.set(role, { firstLine, highest: Math.max(highest, share) });
    }
    return share;
  }

  private readAnswer(role: string, text: string, line: Line): number {
    if (text === '' || isMissing(text)) return NaN;
    if (YES.test(text) || NO.test(text)) return Number(YES.test(text));
    this.remarks.warn(
      role,
      line,
      `${quoted(text)} is not yes or no, so "${role}" was left unknown.`,
    );
    return NaN;
  }

  private readFlanks(text: string, line: Line): string {
    if (text === '' || isMissing(text)) return '';
    const flanks = parseFlanks(text);
    if (flanks === '') {
      const cause = `the sequence ${quoted(text)} is not written as ACGT[A/G]ACGT`;
      this.remarks.warn('flanks', line, `${cause}, and was left out.`);
    }
    return flanks;
  }
}

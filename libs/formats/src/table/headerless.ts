import { isMissing, parseDecimal } from '../library/cell-values';
import { parseWholeNumber } from '../library/positions';
import type { Candidates } from './column-roles';

/** Contigs are numbered below this; positions pass it. */
const SMALL = 1000;
const ALLELE_LIKE = /^[ACGT/+-]+$/;
const CONTIG_LIKE = /^(?:chr.*|\d{1,3}[a-z]?|[XYZW]|MT)$/i;

/** What the values of a table with no header say of its id, contig and position columns. */
export function candidatesByValue(rows: string[][]): Candidates {
  const values = rows[0].map((_, column) =>
    rows.map((row) => row[column] ?? '').filter((cell) => !isMissing(cell)),
  );
  const columnsWhere = (test: (cells: string[], column: number) => boolean) =>
    values.flatMap((cells, column) => (cells.length > 0 && test(cells, column) ? [column] : []));
  const most = (cells: string[], test: (cell: string) => boolean) =>
    cells.filter(test).length > cells.length / 2;

  const whole = columnsWhere(
    (cells, column) =>
      column > 0 && most(cells, (cell) => !Number.isNaN(parseWholeNumber(cell, true))),
  );
  const large = whole.filter((at) =>
    values[at].some((cell) => parseWholeNumber(cell, true) > SMALL),
  );
  const position = large.length > 0 ? large : whole.slice(-1);

  const before = columnsWhere((_, column) => column < position[0]);
  const alike = before.filter((at) => most(values[at], (cell) => CONTIG_LIKE.test(cell)));
  const repeating = before.filter((at) => new Set(values[at]).size < values[at].length);
  const both = alike.filter((column) => repeating.includes(column));
  const contig = [both, alike, repeating].find((columns) => columns.length > 0) ?? before;

  const id = columnsWhere(
    (cells, column) =>
      (contig.length > 1 || column !== contig[0]) &&
      most(
        cells,
        (cell) => !ALLELE_LIKE.test(cell) && Number.isNaN(parseDecimal(cell.replace(',', '.'))),
      ),
  );
  const candidates: Partial<Record<string, number[]>> = {
    id: id.filter((column) => !position.includes(column)),
    contig,
    position,
  };
  return (role) => candidates[role] ?? [];
}

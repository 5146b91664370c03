import type { PanelMarker, Score } from '@snpfront/core';
import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../table/cells';
import { batches } from './batches';

type Row = (string | number | null | undefined)[];

export const PANEL_COLUMNS = [
  'id',
  'contig',
  'position',
  'alleles',
  'maf',
  'quality',
  'cost',
] as const;

export function tableText(rows: Row[], delimiter = ','): string {
  // Unquoted, `#` would start a comment, and `;` a new cell in a European spreadsheet.
  return stringify(rows, {
    delimiter,
    quoted_match: /^#|[;,\t\r]/,
    cast: { string: guardFormula },
  });
}

export function* panelTable(markers: Iterable<PanelMarker>, delimiter: string): Generator<string> {
  yield `${PANEL_COLUMNS.join(delimiter)}\n`;
  for (const batch of batches(markers)) {
    const rows = batch.map((marker) => PANEL_COLUMNS.map((column) => marker[column]));
    yield tableText(rows, delimiter);
  }
}

/** A header, and a row for each solution of a front. */
export function frontRows(front: readonly Score[]): Row[] {
  const columns: (keyof Score)[] = ['markerCount', 'cost', 'coverage', 'upperBound'];
  if (front.some((score) => score.meanQuality !== undefined)) {
    columns.push('spacingDeviation', 'meanQuality');
  }
  return [columns, ...front.map((score) => columns.map((column) => score[column]))];
}

export function frontCsv(front: readonly Score[]): string {
  return tableText(frontRows(front));
}

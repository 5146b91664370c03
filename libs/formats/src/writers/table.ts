import type { PanelMarker, Score } from '@snpfront/core';
import { stringify } from 'csv-stringify/sync';
import { guardFormula } from '../table/cells';
import { batches } from './batches';

const PANEL_COLUMNS = ['id', 'contig', 'position', 'alleles', 'maf', 'quality', 'cost'] as const;

export function* panelTable(markers: Iterable<PanelMarker>, delimiter: string): Generator<string> {
  yield `${PANEL_COLUMNS.join(delimiter)}\n`;
  for (const batch of batches(markers)) {
    const rows = batch.map((marker) => PANEL_COLUMNS.map((column) => marker[column]));
    // Unquoted, `#` would start a comment, and `;` a new cell in a European spreadsheet.
    yield stringify(rows, {
      delimiter,
      quoted_match: /^#|[;,\t\r]/,
      cast: { string: guardFormula },
    });
  }
}

/** A row for each solution of a front. */
export function frontCsv(front: readonly Score[]): string {
  const columns: (keyof Score)[] = ['markerCount', 'cost', 'coverage', 'upperBound'];
  if (front.some((score) => score.meanQuality !== undefined)) {
    columns.push('spacingDeviation', 'meanQuality');
  }
  return stringify([columns, ...front.map((score) => columns.map((column) => score[column]))]);
}

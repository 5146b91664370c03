import { contigOfRow, markerLabel, type Library, type LinkageReport } from '@snpfront/core';
import { batches } from './batches';
import { tableText } from './table';

function placeOf(library: Library, row: number) {
  return [markerLabel(library, row), contigOfRow(library, row).name, library.position[row]];
}

/** CSV with a row for each target that a chosen marker tags, and for each of its stand-ins. */
export function* tagsCsv(library: Library, { markers }: LinkageReport): Generator<string> {
  yield 'marker,relation,rank,id,contig,position,r2,keepsRules\n';
  for (const batch of batches(markers)) {
    const rows = batch.flatMap(({ row, tags, standIns }) => {
      const marker = markerLabel(library, row);
      return [
        ...tags.map((tag, i) => [marker, 'tag', i + 1, ...placeOf(library, tag.row), tag.r2, null]),
        ...standIns.map(({ row, r2, keepsRules }, i) => [
          marker,
          'stand-in',
          i + 1,
          ...placeOf(library, row),
          r2,
          String(keepsRules),
        ]),
      ];
    });
    yield tableText(rows);
  }
}

/** CSV of the targets that a panel leaves uncovered. */
export function* uncoveredCsv(library: Library, { uncovered }: LinkageReport): Generator<string> {
  yield 'id,contig,position,tagCount,bestMarker,bestR2\n';
  for (const batch of batches(uncovered)) {
    yield tableText(
      batch.map(({ row, tagCount, best }) => [
        ...placeOf(library, row),
        tagCount,
        best && markerLabel(library, best.row),
        best?.r2,
      ]),
    );
  }
}

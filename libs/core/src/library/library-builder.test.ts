import { expect, test } from 'vitest';
import { buildLibrary } from './library-builder';
import { markerLabel } from './library';

const contigsOf = (names) =>
  buildLibrary(names.map((contig) => ({ contig, position: 1 }))).contigs.map(({ name }) => name);

test('contigs are in natural order', () => {
  const ordered = ['1', 'chr2', 'chr3H', '10', 'NC_000006.11', 'ssa4', 'ssa29', 'X'];
  expect(contigsOf(ordered.toReversed())).toEqual(ordered);
});

test('two spellings are one contig, named alike whichever comes first', () => {
  expect(contigsOf(['1', 'chr1', 'MT', 'chrM'])).toEqual(['chr1', 'chrM']);
  expect(contigsOf(['chrM', 'MT', 'chr1', '1'])).toEqual(['chr1', 'chrM']);
});

test('values stay with their marker when rows are sorted and the columns grow', () => {
  const positions = Array.from({ length: 5000 }, (_, i) => i + 1);
  const mafAt = (position) => (position % 3 === 0 ? position / 10_000 : NaN);
  const library = buildLibrary(
    positions.toReversed().map((position) => ({
      contig: '1',
      position,
      id: position === 1 ? undefined : `snp-é${position}`,
      maf: mafAt(position),
    })),
  );
  expect([...library.position]).toEqual(positions);
  expect([...library.maf]).toEqual(positions.map(mafAt));
  expect([0, 1, 4999].map((row) => markerLabel(library, row))).toEqual([
    '1:1',
    'snp-é2',
    'snp-é5000',
  ]);
  expect(library.quality).toBeNull();
});

import { ContigLookup } from '../problem/contig-lookup';
import { firstAtLeast } from '../util/search';
import type { Library } from './library';

const codingByLibrary = new WeakMap<Library, Uint8Array>();

function markCoding(library: Library): Uint8Array {
  const { position, contigs } = library;
  const coding = new Uint8Array(position.length);
  library.coding?.forEach((value, row) => (coding[row] = Number(value === 1)));
  const lookup = new ContigLookup(library);
  for (const { contig, from, to } of library.annotations.codingRegions ?? []) {
    const index = lookup.find(contig);
    if (index === undefined) continue;
    const { firstRow, endRow } = contigs[index];
    coding.fill(
      1,
      firstAtLeast(position, from, firstRow, endRow),
      firstAtLeast(position, to + 1, firstRow, endRow),
    );
  }
  return coding;
}

/** By the file's own flag, or by lying in an annotated coding region. */
export function isCoding(library: Library, row: number): boolean {
  let coding = codingByLibrary.get(library);
  if (!coding) codingByLibrary.set(library, (coding = markCoding(library)));
  return coding[row] === 1;
}

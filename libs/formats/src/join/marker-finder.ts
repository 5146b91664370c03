import {
  contigKey,
  firstAtLeast,
  markerLabel,
  textAt,
  type Contig,
  type Library,
  type MarkerRecord,
} from '@snpfront/core';

const NO_ROW = -1;

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x1000193);
  return hash >>> 0;
}

/** Chains in typed arrays, since a Map stops at 16 million keys. */
function idIndex(library: Library): (id: string) => number[] {
  const count = library.position.length;
  const firstRow = new Int32Array(2 * count + 1).fill(NO_ROW);
  const nextRow = new Int32Array(count);
  for (let row = count - 1; row >= 0; row--) {
    const slot = hashOf(markerLabel(library, row)) % firstRow.length;
    nextRow[row] = firstRow[slot];
    firstRow[slot] = row;
  }
  return (id) => {
    const rows: number[] = [];
    for (let row = firstRow[hashOf(id) % firstRow.length]; row !== NO_ROW; row = nextRow[row]) {
      if (markerLabel(library, row) === id) rows.push(row);
    }
    return rows;
  };
}

const alleleSet = (alleles: string) => alleles.split('/').sort().join();

/** Finds the library's rows that a row of another table stands for. */
export class MarkerFinder {
  readonly unmatchedContigs = new Set<string>();
  private readonly contigs: Map<string, Contig>;
  private readonly rowsWithId?: (id: string) => number[];

  constructor(
    private readonly library: Library,
    by: 'id' | 'position',
  ) {
    this.contigs = new Map(library.contigs.map((contig) => [contigKey(contig.name), contig]));
    if (by === 'id') this.rowsWithId = idIndex(library);
  }

  /** Where several records fit, alleles tell them apart if they can. */
  find(record: MarkerRecord): number[] {
    const rows = this.rowsWithId ? this.rowsWithId(record.id ?? '') : this.rowsAt(record);
    if (rows.length < 2 || !record.alleles) return rows;
    const wanted = alleleSet(record.alleles);
    const alike = rows.filter((row) => alleleSet(textAt(this.library.alleles, row)) === wanted);
    return alike.length > 0 ? alike : rows;
  }

  private rowsAt({ contig: name, position }: MarkerRecord): number[] {
    const contig = this.contigs.get(contigKey(name));
    if (!contig && name !== '') this.unmatchedContigs.add(name);
    if (!contig || !(position >= 1)) return [];
    const first = firstAtLeast(this.library.position, position, contig.firstRow, contig.endRow);
    const end = firstAtLeast(this.library.position, position + 1, first, contig.endRow);
    return Array.from({ length: end - first }, (_, i) => first + i);
  }
}

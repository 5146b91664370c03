import { contigKey, sortContigNames } from './contig-names';
import type { Contig, Library } from './library';
import { compareTexts, selectTexts, TextColumnBuilder, type TextColumn } from './text-column';

export interface MarkerRecord {
  contig: string;
  position: number;
  id?: string;
  alleles?: string;
  maf?: number;
  quality?: number;
  cost?: number;
}

/** A growing column that takes no memory until its first known value. */
class NumberColumnBuilder {
  private values: Float64Array | null = null;

  set(row: number, value: number | undefined): void {
    if (value === undefined || Number.isNaN(value)) return;
    if (!this.values || row >= this.values.length) this.values = this.resized(row * 1.5 + 1024);
    this.values[row] = value;
  }

  finish(rowCount: number): Float64Array | null {
    const values = this.values && this.resized(rowCount);
    this.values = null;
    return values;
  }

  private resized(length: number): Float64Array {
    const values = new Float64Array(Math.floor(length)).fill(NaN);
    if (this.values) values.set(this.values.subarray(0, values.length));
    return values;
  }
}

/** Takes markers in any order; the same markers always give the same library. */
export class LibraryBuilder {
  private readonly contigIndexByKey = new Map<string, number>();
  private readonly contigNames: string[] = [];
  private lastContig = { name: '', index: -1 };
  private readonly contig = new NumberColumnBuilder();
  private readonly position = new NumberColumnBuilder();
  private readonly maf = new NumberColumnBuilder();
  private readonly quality = new NumberColumnBuilder();
  private readonly cost = new NumberColumnBuilder();
  private readonly id = new TextColumnBuilder();
  private readonly alleles = new TextColumnBuilder();
  private count = 0;

  get markerCount(): number {
    return this.count;
  }

  add(record: MarkerRecord): void {
    const row = this.count++;
    this.contig.set(row, this.contigIndex(record.contig));
    this.position.set(row, record.position);
    this.maf.set(row, record.maf);
    this.quality.set(row, record.quality);
    this.cost.set(row, record.cost);
    this.id.push(record.id ?? '');
    this.alleles.push(record.alleles ?? '');
  }

  finish(sampleCount = 0): Library {
    const { contigs, order } = this.groupByContig();
    const unsorted: Library = {
      contigs,
      position: this.position.finish(this.count) ?? new Float64Array(),
      id: this.id.finish(),
      alleles: this.alleles.finish(),
      maf: this.maf.finish(this.count),
      quality: this.quality.finish(this.count),
      cost: this.cost.finish(this.count),
      sampleCount,
    };
    const compare = rowComparator(unsorted);
    for (const { firstRow, endRow } of contigs) {
      const rows = order.subarray(firstRow, endRow);
      if (rows.some((row, i) => i > 0 && compare(rows[i - 1], row) > 0)) rows.sort(compare);
    }
    return order.every((row, i) => row === i) ? unsorted : reordered(unsorted, order);
  }

  private contigIndex(name: string): number {
    if (name === this.lastContig.name) return this.lastContig.index;
    const key = contigKey(name);
    const index = this.contigIndexByKey.get(key) ?? this.contigNames.length;
    this.contigIndexByKey.set(key, index);
    // Of two spellings keep the same one whatever the row order.
    if (index === this.contigNames.length || name > this.contigNames[index]) {
      this.contigNames[index] = name;
    }
    this.lastContig = { name, index };
    return index;
  }

  private groupByContig(): { contigs: Contig[]; order: Uint32Array } {
    const contigOf = this.contig.finish(this.count) ?? new Float64Array();
    const sizes = new Uint32Array(this.contigNames.length);
    for (let row = 0; row < this.count; row++) sizes[contigOf[row]]++;

    const nextRow = new Uint32Array(sizes.length);
    let endRow = 0;
    const contigs = sortContigNames(this.contigNames).map((name) => {
      const index = this.contigIndex(name);
      nextRow[index] = endRow;
      endRow += sizes[index];
      return { name, firstRow: nextRow[index], endRow };
    });
    const order = new Uint32Array(this.count);
    for (let row = 0; row < this.count; row++) order[nextRow[contigOf[row]]++] = row;
    return { contigs, order };
  }
}

function rowComparator(library: Library): (first: number, second: number) => number {
  const { position, alleles, id } = library;
  const numbers = [library.maf, library.quality, library.cost].filter((column) => column !== null);
  const known = (value: number) => (Number.isNaN(value) ? -1 : value);
  return (first, second) =>
    position[first] - position[second] ||
    compareTexts(alleles, first, second) ||
    compareTexts(id, first, second) ||
    numbers.reduce((order, column) => order || known(column[first]) - known(column[second]), 0);
}

function reordered(library: Library, order: Uint32Array): Library {
  const numbers = (column: Float64Array) => {
    const sorted = new Float64Array(order.length);
    for (let row = 0; row < order.length; row++) sorted[row] = column[order[row]];
    return sorted;
  };
  const texts = (column: TextColumn) => selectTexts(column, order);
  return {
    ...library,
    position: numbers(library.position),
    id: texts(library.id),
    alleles: texts(library.alleles),
    maf: library.maf && numbers(library.maf),
    quality: library.quality && numbers(library.quality),
    cost: library.cost && numbers(library.cost),
  };
}

export function buildLibrary(records: Iterable<MarkerRecord>): Library {
  const builder = new LibraryBuilder();
  for (const record of records) builder.add(record);
  return builder.finish();
}

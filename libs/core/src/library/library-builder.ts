import { contigKey, sortContigNames } from './contig-names';
import { GenotypeBuilder } from './genotype-builder';
import {
  NUMBER_COLUMNS,
  numberColumns,
  type Contig,
  type Library,
  type NumberColumn,
} from './library';
import { compareTexts, selectTexts, TextColumnBuilder, type TextColumn } from './text-column';

export interface MarkerRecord extends Partial<Record<NumberColumn, number>> {
  contig: string;
  position: number;
  id?: string;
  alleles?: string;
  flanks?: string;
  /** A row from a `CallPacker`. */
  calls?: Uint32Array;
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
  private readonly numbers = numberColumns(() => new NumberColumnBuilder());
  private readonly id = new TextColumnBuilder();
  private readonly alleles = new TextColumnBuilder();
  private flanks: TextColumnBuilder | null = null;
  private genotypes: GenotypeBuilder | null = new GenotypeBuilder();
  private count = 0;

  get markerCount(): number {
    return this.count;
  }

  get genotypeBytes(): number {
    return this.genotypes?.bytes ?? 0;
  }

  /** Forgets the calls so far, and ignores those to come. */
  dropGenotypes(): void {
    this.genotypes = null;
  }

  add(record: MarkerRecord): void {
    const row = this.count++;
    this.contig.set(row, this.contigIndex(record.contig));
    this.position.set(row, record.position);
    // Spelled out, since looking properties up by a varying name is slow.
    const { maf, quality, cost, callRate, designScore, validated, coding } = this.numbers;
    maf.set(row, record.maf);
    quality.set(row, record.quality);
    cost.set(row, record.cost);
    callRate.set(row, record.callRate);
    designScore.set(row, record.designScore);
    validated.set(row, record.validated);
    coding.set(row, record.coding);
    if (record.flanks && !this.flanks) {
      this.flanks = new TextColumnBuilder();
      for (let earlier = 0; earlier < row; earlier++) this.flanks.push('');
    }
    this.flanks?.push(record.flanks ?? '');
    if (record.calls) this.genotypes?.set(row, record.calls);
    this.id.push(record.id ?? '');
    this.alleles.push(record.alleles ?? '');
  }

  finish(samples: readonly string[] = []): Library {
    const { contigs, order } = this.groupByContig();
    const unsorted: Library = {
      contigs,
      position: this.position.finish(this.count) ?? new Float64Array(),
      id: this.id.finish(),
      alleles: this.alleles.finish(),
      flanks: this.flanks?.finish() ?? null,
      ...numberColumns((name) => this.numbers[name].finish(this.count)),
      sampleCount: samples.length,
      genotypes: null,
      annotations: {},
    };
    const compareColumns = rowComparator(unsorted);
    const compare = (first: number, second: number) =>
      compareColumns(first, second) || (this.genotypes?.compare(first, second) ?? 0);
    for (const { firstRow, endRow } of contigs) {
      const rows = order.subarray(firstRow, endRow);
      if (rows.some((row, i) => i > 0 && compare(rows[i - 1], row) > 0)) rows.sort(compare);
    }
    const sorted = order.every((row, i) => row === i) ? unsorted : reordered(unsorted, order);
    return { ...sorted, genotypes: this.genotypes?.finish(samples, order) ?? null };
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
  const numbers = NUMBER_COLUMNS.map((name) => library[name]).filter((column) => column !== null);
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
    flanks: library.flanks && texts(library.flanks),
    ...numberColumns((name) => library[name] && numbers(library[name])),
  };
}

export function buildLibrary(records: Iterable<MarkerRecord>): Library {
  const builder = new LibraryBuilder();
  for (const record of records) builder.add(record);
  return builder.finish();
}

import { textAt, type TextColumn } from './text-column';

/** A contig's markers are the library's rows `firstRow .. endRow`, end excluded. */
export interface Contig {
  readonly name: string;
  readonly firstRow: number;
  readonly endRow: number;
}

/**
 * Markers as columns, sorted by contig and then position. A marker's index in them is its `row`.
 * An optional column is null when the file has none, and holds NaN where one row lacks a value.
 */
export interface Library {
  readonly contigs: readonly Contig[];
  /** 1-based. Doubles, since positions pass 2^32. */
  readonly position: Float64Array;
  /** Empty where the file gives no id. */
  readonly id: TextColumn;
  /** Such as `A/G`, reference first; empty where unknown. */
  readonly alleles: TextColumn;
  readonly maf: Float64Array | null;
  readonly quality: Float64Array | null;
  readonly cost: Float64Array | null;
  readonly sampleCount: number;
}

export function contigOfRow(library: Library, row: number): Contig {
  let [low, high] = [0, library.contigs.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (library.contigs[middle].endRow <= row) low = middle + 1;
    else high = middle;
  }
  return library.contigs[low];
}

/** The marker's id, or `contig:position` where it has none. */
export function markerLabel(library: Library, row: number): string {
  return textAt(library.id, row) || `${contigOfRow(library, row).name}:${library.position[row]}`;
}

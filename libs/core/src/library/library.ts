import type { Region } from '../settings/regions';
import type { Genotypes } from './genotypes';
import { textAt, type TextColumn } from './text-column';

/** A contig's markers are the library's rows `firstRow .. endRow`, end excluded. */
export interface Contig {
  readonly name: string;
  readonly firstRow: number;
  readonly endRow: number;
}

/**
 * The optional columns of numbers. Each is null when the file has none, and holds NaN where one row
 * lacks a value. `validated` and `coding` are 1 or 0; all but `cost` lie between 0 and 1.
 */
export const NUMBER_COLUMNS = [
  'maf',
  'quality',
  'cost',
  'callRate',
  'designScore',
  'validated',
  'coding',
] as const;

export type NumberColumn = (typeof NUMBER_COLUMNS)[number];

export function numberColumns<Value>(
  make: (name: NumberColumn) => Value,
): Record<NumberColumn, Value> {
  return Object.fromEntries(NUMBER_COLUMNS.map((name) => [name, make(name)])) as Record<
    NumberColumn,
    Value
  >;
}

export interface Gene extends Region {
  name: string;
}

/** Both lists rise, and have the same length. */
export interface ContigMap {
  contig: string;
  position: readonly number[];
  centimorgans: readonly number[];
}

/** What is known of the genome besides its markers. Contigs may have any spelling. */
export interface Annotations {
  genes?: readonly Gene[];
  codingRegions?: readonly Region[];
  geneticMap?: readonly ContigMap[];
}

/** Markers as columns, sorted by contig and then position. A marker's index in them is its `row`. */
export interface Library extends Readonly<Record<NumberColumn, Float64Array | null>> {
  readonly contigs: readonly Contig[];
  /** 1-based. Doubles, since positions pass 2^32. */
  readonly position: Float64Array;
  /** Empty where the file gives no id. */
  readonly id: TextColumn;
  /** Such as `A/G`, reference first; empty where unknown. */
  readonly alleles: TextColumn;
  /** Such as `ACGT[A/G]ACGT`; empty where unknown, and null when the file has none. */
  readonly flanks: TextColumn | null;
  readonly sampleCount: number;
  /** Null when the file has no calls, or too many to keep. */
  readonly genotypes: Genotypes | null;
  readonly annotations: Annotations;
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

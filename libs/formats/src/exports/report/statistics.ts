import { firstAtLeast, type Library, type Region } from '@snpfront/core';

export interface ContigFigures {
  name: string;
  libraryMarkers: number;
  /** The library's first and last position. */
  from: number;
  to: number;
  /** Of the panel's markers. */
  positions: number[];
  /** Between neighbours in the panel. */
  gaps: Region[];
}

export const widthOf = ({ from, to }: Region) => to - from;

export function contigFigures(library: Library, rows: Uint32Array): ContigFigures[] {
  const { position } = library;
  return library.contigs.map(({ name, firstRow, endRow }) => {
    const chosen = rows.subarray(firstAtLeast(rows, firstRow), firstAtLeast(rows, endRow));
    const positions = Array.from(chosen, (row) => position[row]);
    return {
      name,
      libraryMarkers: endRow - firstRow,
      from: position[firstRow],
      to: position[endRow - 1],
      positions,
      gaps: positions.slice(1).map((to, i) => ({ contig: name, from: positions[i], to })),
    };
  });
}

export function medianOf(sorted: number[]): number {
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The share of the known values in each of equal bins from 0 to `top`. The last takes what is above. */
export function binShares(values: Iterable<number>, top: number, binCount: number): number[] {
  const counts = new Array<number>(binCount).fill(0);
  let total = 0;
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    counts[Math.min(binCount - 1, Math.floor((value / top) * binCount + 1e-9))]++;
    total++;
  }
  return counts.map((count) => count / (total || 1));
}

import { sharedMemory } from '../../../library/genotypes';
import type { Library } from '../../../library/library';
import { failsAsVariant } from '../../../problem/filters';
import type { ContigLayout } from '../../../problem/layout';
import type { Settings } from '../../../settings/settings';
import { firstAtLeast } from '../../../util/search';

/**
 * Site i is linked with the sites `first[i] .. end[i]`, end excluded. In a band, which holds one
 * number for each such pair, its number for site j is at `origin[i] + j`.
 */
export interface Reach {
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly origin: Int32Array;
  readonly pairCount: number;
}

export const sharedIntegers = (length: number) => new Int32Array(sharedMemory(4 * length));
export const sharedNumbers = (length: number) => new Float64Array(sharedMemory(8 * length));

/** Each row's prior weight as a target. Exclusions and assay filters only keep a marker from being chosen. */
export function targetWeights(
  library: Library,
  settings: Settings,
  layouts: readonly ContigLayout[],
): Float64Array {
  const { position, contigs } = library;
  const weights = new Float64Array(position.length);
  const fails = failsAsVariant(library, settings);
  contigs.forEach(({ firstRow, endRow }, index) => {
    for (const { from, to, weight } of layouts[index].stretches) {
      let row = firstAtLeast(position, from, firstRow, endRow);
      for (; row < endRow && position[row] <= to; row++) {
        if (!fails(row)) weights[row] = weight;
      }
    }
  });
  return weights;
}

/** The sites of the model: the rising rows that are targets, candidates or both. */
export function siteRows(weights: Float64Array, candidates: Uint32Array): Uint32Array {
  const isSite = Uint8Array.from(weights, (weight) => Number(weight > 0));
  for (const row of candidates) isSite[row] = 1;
  const rows = new Uint32Array(sharedMemory(4 * isSite.reduce((sum, each) => sum + each, 0)));
  for (let row = 0, site = 0; row < isSite.length; row++) if (isSite[row]) rows[site++] = row;
  return rows;
}

export function reachOf(first: Int32Array, end: Int32Array): Reach {
  const origin = sharedIntegers(first.length);
  let pairCount = 0;
  for (let site = 0; site < first.length; site++) {
    origin[site] = pairCount - first[site];
    pairCount += end[site] - first[site];
  }
  return { first, end, origin, pairCount };
}

export function windowReach(
  { contigs, position }: Library,
  rows: Uint32Array,
  window: number,
): Reach {
  const [first, end] = [sharedIntegers(rows.length), sharedIntegers(rows.length)];
  for (const { firstRow, endRow } of contigs) {
    const [from, to] = [firstAtLeast(rows, firstRow), firstAtLeast(rows, endRow)];
    for (let site = from, low = from, high = from; site < to; site++) {
      const here = position[rows[site]];
      while (here - position[rows[low]] > window) low++;
      while (high < to && position[rows[high]] - here <= window) high++;
      first[site] = low;
      end[site] = high;
    }
  }
  return reachOf(first, end);
}

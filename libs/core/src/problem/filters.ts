import type { Library } from '../library/library';
import { markerQuality, type QualityRecipe } from '../library/marker-values';
import type { Settings } from '../settings/settings';
import { firstAtLeast } from '../util/search';
import type { ContigLayout } from './layout';
import type { ListMatch } from './marker-lists';

/** Why a marker is no candidate. A marker's verdict is an index into this; 0 means that it passes. */
export const VERDICTS = [
  'passes',
  'excluded',
  'outside the regions',
  'not a biallelic SNP',
  'below the minimum MAF',
  'of unknown quality',
] as const;

export const PASSES = 0;
export const EXCLUDED = 1;
const [OUTSIDE, NOT_A_SNP, RARE, NO_QUALITY] = [2, 3, 4, 5];

const SLASH = 47;
const IS_BASE = new Uint8Array(256);
for (const letter of 'ACGTacgt') IS_BASE[letter.charCodeAt(0)] = 1;
// PLINK and array files code a SNP's alleles as A/B, 1/2 or 1 to 4.
for (const letter of 'B1234') IS_BASE[letter.charCodeAt(0)] = 1;

function isSnpOrUnknown({ alleles }: Library, row: number): boolean {
  const start = alleles.offsets[row];
  const length = alleles.offsets[row + 1] - start;
  if (length !== 3) return length === 0;
  const { bytes } = alleles;
  return bytes[start + 1] === SLASH && IS_BASE[bytes[start]] + IS_BASE[bytes[start + 2]] === 2;
}

// Folding 0.95 gives 0.05000000000000004, and other values fall as far below their decimal.
const MAF_TOLERANCE = 1e-12;

/** The verdict on every row of the library. */
export function filterMarkers(
  library: Library,
  settings: Settings & { quality: QualityRecipe },
  layouts: readonly ContigLayout[],
  excluded: readonly ListMatch[],
): Uint8Array {
  const { position, maf } = library;
  const verdicts = new Uint8Array(position.length).fill(OUTSIDE);
  const snpsOnly = settings.variants === 'snps';
  const minMaf = settings.minMaf - MAF_TOLERANCE;
  library.contigs.forEach(({ firstRow, endRow }, index) => {
    for (const { from, to } of layouts[index].spans) {
      const first = firstAtLeast(position, from, firstRow, endRow);
      for (let row = first; row < endRow && position[row] <= to; row++) {
        if (snpsOnly && !isSnpOrUnknown(library, row)) verdicts[row] = NOT_A_SNP;
        else if (maf && maf[row] < minMaf) verdicts[row] = RARE;
        else if (Number.isNaN(markerQuality(library, settings.quality, row)))
          verdicts[row] = NO_QUALITY;
        else verdicts[row] = PASSES;
      }
    }
  });
  for (const { rows } of excluded) for (const row of rows) verdicts[row] = EXCLUDED;
  return verdicts;
}

/** Such as `12 below the minimum MAF, 3 excluded`; empty when all pass. */
export function describeVerdicts(verdicts: Uint8Array): string {
  const counts = new Uint32Array(VERDICTS.length);
  for (let row = 0; row < verdicts.length; row++) counts[verdicts[row]]++;
  return VERDICTS.flatMap((reason, verdict) =>
    verdict !== PASSES && counts[verdict] > 0
      ? `${counts[verdict].toLocaleString('en-US')} ${reason}`
      : [],
  ).join(', ');
}

import type { Library } from './library';

const SLASH = 47;
const LOWER_CASE = 32;
const IS_BASE = new Uint8Array(256);
// PLINK and array files also code a SNP's alleles as A/B, 1/2 or 1 to 4.
for (const letter of 'ACGTacgtB1234') IS_BASE[letter.charCodeAt(0)] = 1;
const COMPLEMENT = new Uint8Array(256);
for (const [base, partner] of ['at', 'ta', 'cg', 'gc'])
  COMPLEMENT[base.charCodeAt(0)] = partner.charCodeAt(0);

export function isSnpOrUnknown({ alleles: { bytes, offsets } }: Library, row: number): boolean {
  const start = offsets[row];
  const length = offsets[row + 1] - start;
  if (length !== 3) return length === 0;
  return bytes[start + 1] === SLASH && IS_BASE[bytes[start]] + IS_BASE[bytes[start + 2]] === 2;
}

/** A/T and C/G SNPs read the same on both strands. */
export function isStrandAmbiguous({ alleles: { bytes, offsets } }: Library, row: number): boolean {
  const start = offsets[row];
  return (
    offsets[row + 1] - start === 3 &&
    COMPLEMENT[bytes[start] | LOWER_CASE] === (bytes[start + 2] | LOWER_CASE)
  );
}

/** The last base that a variant takes up: its position, unless its reference allele is longer. */
export function lastBaseOf(
  { position, alleles: { bytes, offsets } }: Library,
  row: number,
): number {
  let end = offsets[row];
  while (end < offsets[row + 1] && bytes[end] !== SLASH) end++;
  return position[row] + Math.max(0, end - offsets[row] - 1);
}

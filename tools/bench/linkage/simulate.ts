import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { Random } from '@snpfront/core';

export interface Simulation {
  markers: number;
  /** A multiple of four. */
  samples: number;
  /** The share of calls that are missing. */
  missing?: number;
}

export const MARKER_GAP = 2000;
const MARKERS_PER_CONTIG = 25_000;
const FOUNDERS = 16;

/** The chance, at each marker, that a haplotype goes on to copy another founder. */
const SWITCH_RATE = 0.01;

/** A bed's two bits for 0, 1 and 2 copies, and for no call. */
const [CODES, NO_CALL] = [[3, 2, 0], 1];

/** Writes a PLINK set whose haplotypes are mosaics of a few founders. Returns the prefix. */
export function simulateGenotypes(
  prefix: string,
  { markers, samples, missing = 0 }: Simulation,
): string {
  const random = new Random(markers);
  const copied = new Uint8Array(2 * samples).map(() => random.below(FOUNDERS));
  const founders = new Uint8Array(FOUNDERS);
  const row = new Uint8Array(samples / 4);
  const bed = openSync(`${prefix}.bed`, 'w');
  writeSync(bed, Uint8Array.of(0x6c, 0x1b, 1));
  const bim = Array.from({ length: markers }, (_, marker) => {
    for (let i = 0; i < SWITCH_RATE * copied.length; i++)
      copied[random.below(copied.length)] = random.below(FOUNDERS);
    // A run of neighbouring founders carries the allele, as a branch of their tree would.
    const [start, carriers] = [random.below(FOUNDERS), 2 + random.below(FOUNDERS / 2 - 1)];
    for (let i = 0; i < FOUNDERS; i++) founders[(start + i) % FOUNDERS] = Number(i < carriers);
    row.fill(0);
    for (let i = 0; i < samples; i++) {
      const isMissing = missing > 0 && random.next() < missing;
      const code = isMissing
        ? NO_CALL
        : CODES[founders[copied[2 * i]] + founders[copied[2 * i + 1]]];
      row[i >> 2] |= code << (2 * (i & 3));
    }
    writeSync(bed, row);
    const contig = 1 + Math.floor(marker / MARKERS_PER_CONTIG);
    return `${contig} rs${marker} 0 ${(1 + (marker % MARKERS_PER_CONTIG)) * MARKER_GAP} A G\n`;
  });
  closeSync(bed);
  writeFileSync(`${prefix}.bim`, bim.join(''));
  writeFileSync(
    `${prefix}.fam`,
    Array.from({ length: samples }, (_, i) => `f${i} s${i} 0 0 0 -9\n`).join(''),
  );
  return prefix;
}

import { buildLibrary, Random, type Library, type SettingsInput } from '@snpfront/core';

export const PLANTED_COUNT = 334;
const DECOY_COUNT = 1000;
const SPAN = 1_000_000;

/** The problem without the search settings, for any solver. */
export const SEEDED_PROBLEM = {
  radius: 3000,
  maxGap: 3000,
  regions: [`1:1-${SPAN}`],
} satisfies SettingsInput;

/** The paper's seeded library: evenly spaced perfect markers, hidden among poor ones at random places. */
export function seededLibrary(seed = 1): Library {
  const random = new Random(seed);
  const planted = Array.from({ length: PLANTED_COUNT }, (_, i) => ({
    id: `planted${i}`,
    position: 500 + 3000 * i,
    quality: 1,
  }));
  const decoys = Array.from({ length: DECOY_COUNT }, (_, i) => ({
    id: `decoy${i}`,
    position: 1 + random.below(SPAN),
    quality: 0.01 + 0.04 * random.next(),
  }));
  return buildLibrary([...planted, ...decoys].map((marker) => ({ ...marker, contig: '1' })));
}

export function isPlanted(library: Library, rows: Uint32Array): boolean {
  return rows.length === PLANTED_COUNT && rows.every((row) => library.quality?.[row] === 1);
}

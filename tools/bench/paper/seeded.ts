import { optimize, type Library, type SettingsInput } from '@snpfront/core';
import { overSeeds, runUntil } from './run-until';
import { PLANTED_COUNT, SEEDED_PROBLEM, seededLibrary } from './seeded-library';

export const SEEDED_SPEA2 = {
  ...SEEDED_PROBLEM,
  solver: 'spea2',
  generations: 20_000,
  population: 500,
  archive: 250,
  seeding: 'none',
  initialMinMarkers: 200,
  initialMaxMarkers: 1250,
  crossoverRate: 0.8,
  mutationRate: 0.13,
  substitutionShare: 0.5,
  insertionShare: 0.1,
  deletionShare: 0.4,
  samplingDistance: 500,
} satisfies SettingsInput;

/** The planted markers' coverage as a running search reports it, which is sampled. */
async function plantedCoverage(library: Library): Promise<number> {
  const include = Array.from({ length: PLANTED_COUNT }, (_, i) => `planted${i}`);
  const onlyPlanted = {
    include,
    maxMarkers: PLANTED_COUNT,
    initialMinMarkers: 1,
    initialMaxMarkers: 1,
    generations: 1,
  };
  let coverage = NaN;
  await optimize(
    library,
    { ...SEEDED_SPEA2, ...onlyPlanted },
    { onGeneration: ({ front }) => (coverage = front[0].coverage) },
  );
  return coverage;
}

/** How soon SPEA2, with the paper's settings, has the planted markers and no others on its front. */
export async function benchSeededSpea2(seedCount = 10) {
  const library = seededLibrary();
  const goal = (await plantedCoverage(library)) - 1e-9;
  return overSeeds(seedCount, (seed) =>
    runUntil(library, { ...SEEDED_SPEA2, seed }, (front) =>
      front.some(({ markerCount, coverage }) => markerCount === PLANTED_COUNT && coverage > goal),
    ),
  );
}

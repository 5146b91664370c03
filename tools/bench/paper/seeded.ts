import { evaluate, type SettingsInput } from '@snpfront/core';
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

/** Above the sampling error, and far below the 1e-3 that is lost with any one planted marker. */
const COVERAGE_TOLERANCE = 1e-4;

/** How soon SPEA2, with the paper's settings, has the planted markers and no others on its front. */
export function benchSeededSpea2(seedCount = 10) {
  const library = seededLibrary();
  const planted = Array.from({ length: PLANTED_COUNT }, (_, i) => `planted${i}`);
  const goal = evaluate(library, SEEDED_PROBLEM, planted).panel.coverage - COVERAGE_TOLERANCE;
  return overSeeds(seedCount, (seed) =>
    runUntil(library, { ...SEEDED_SPEA2, seed }, (front) =>
      front.some(({ markerCount, coverage }) => markerCount === PLANTED_COUNT && coverage > goal),
    ),
  );
}

import { optimize, type SettingsInput } from '@snpfront/core';
import { companionsAt, fileAt, readLibrary } from '@snpfront/formats';
import { overSeeds, runUntil, timed } from './run-until';

const MARKER_COUNT = 20;

const ENUMERATION_SPEA2 = {
  solver: 'spea2',
  generations: 5000,
  population: 100,
  archive: 50,
  seeding: 'none',
  initialMinMarkers: 2,
  initialMaxMarkers: 5,
  crossoverRate: 0.7,
  mutationRate: 0.13,
  substitutionShare: 0.7,
  insertionShare: 0.08,
  deletionShare: 0.22,
  samplingDistance: 1,
} satisfies SettingsInput;

/**
 * Enumerates the first 20 markers of a library (the paper's is from the MHC), then counts the
 * generations that SPEA2, with the paper's settings, takes to find every point of that front.
 */
export async function benchEnumeration(
  path: string,
  quality: 'maf' | 'equal' = 'maf',
  seedCount = 10,
) {
  const { library } = await readLibrary(fileAt(path), { companions: companionsAt(path) });
  const region = `${library.contigs[0].name}:${library.position[0]}-${library.position[MARKER_COUNT - 1]}`;
  const problem = {
    model: 'distance',
    radius: 6000,
    regions: [region],
    minMaf: 0,
    quality,
  } satisfies SettingsInput;
  const { result, seconds, cpuSeconds } = await timed(() =>
    optimize(library, { ...problem, solver: 'exhaustive' }),
  );
  const spea2 = await overSeeds(seedCount, (seed) =>
    runUntil(library, { ...problem, ...ENUMERATION_SPEA2, seed }, (front) =>
      result.front.every((best) =>
        front.some(({ cost, coverage }) => cost <= best.cost && coverage >= best.coverage - 1e-9),
      ),
    ),
  );
  return {
    enumeration: {
      candidates: result.candidateCount,
      frontPoints: result.front.length,
      seconds,
      cpuSeconds,
    },
    spea2,
  };
}

import { optimize, type Score } from '@snpfront/core';
import { benchEnumeration } from '../paper/enumeration';
import { overSeeds, runUntil, timed } from '../paper/run-until';
import { benchSeededSpea2 } from '../paper/seeded';
import { isPlanted, PLANTED_COUNT, SEEDED_PROBLEM, seededLibrary } from '../paper/seeded-library';
import { ratio, seconds, type Suite } from '../suite';

function arrivals({
  runs,
  reached,
  medianGeneration,
}: Awaited<ReturnType<typeof overSeeds>>): string {
  const generations = runs.flatMap(({ generation }) => generation ?? []);
  return `${reached} of ${runs.length} seeds, in generations ${Math.min(...generations)} to ${Math.max(...generations)} (median ${medianGeneration})`;
}

export const paper: Suite = {
  name: 'paper',
  title: 'The paper’s benchmarks',
  async *run({ data, quick }) {
    const seedCount = quick ? 1 : 10;
    const spea2 = await benchSeededSpea2(seedCount);
    yield {
      name: 'Seeded library, SPEA2 finds the planted 334',
      measured: `${arrivals(spea2)}; median ${seconds(spea2.medianSeconds)}`,
      target: {
        text: 'every seed; about 20 s',
        met: spea2.reached === seedCount && spea2.medianSeconds <= 22,
      },
    };

    const library = seededLibrary();
    const settings = { ...SEEDED_PROBLEM, markers: PLANTED_COUNT };
    const isProven = ({ markerCount, coverage, upperBound }: Score) =>
      markerCount === PLANTED_COUNT && (upperBound ?? 1) - coverage < 1e-9;
    // As for SPEA2: runs in one process, each stopped when its front has the goal.
    const auto = await overSeeds(seedCount, (seed) =>
      runUntil(library, { ...settings, seed }, (front) => front.some(isProven)),
    );
    const whole = await timed(() => optimize(library, settings));
    const proven = isPlanted(library, whole.result.panel.rows) && isProven(whole.result.panel);
    const speedUp = spea2.medianSeconds / auto.medianSeconds;
    yield {
      name: 'Seeded library, auto finds the planted 334',
      measured: `${proven ? 'proven optimal' : 'not proven'}; median ${seconds(auto.medianSeconds)} (first run ${seconds(auto.runs[0].seconds)}), ${ratio(speedUp)} as fast as SPEA2; the whole front ${seconds(whole.seconds)}`,
      target: { text: 'proven; 100×', met: proven && speedUp >= 100 },
    };

    for (const recipe of ['maf', 'equal'] as const) {
      const { enumeration, spea2: search } = await benchEnumeration(
        data('human-mhc/HapMap_CEU.bim'),
        recipe,
        seedCount,
      );
      yield {
        name: `20 MHC markers, ${recipe === 'maf' ? 'MAF' : 'equal'} quality, SPEA2 finds the enumerated front`,
        measured: `${arrivals(search)}; median ${seconds(search.medianSeconds)}, enumeration ${seconds(enumeration.seconds)}`,
        target: { text: 'every seed', met: search.reached === seedCount },
      };
    }
  },
};

import { writeFileSync } from 'node:fs';
import {
  bestUnderBudget,
  formatDistance,
  type Library,
  type RunResult,
  type Score,
  type SettingsInput,
} from '@snpfront/core';
import { companionsAt, fileAt, readLibrary } from '@snpfront/formats';
import { optimizeOnThreads } from '@snpfront/threads';
import { candidatesOf, coverageOf } from '../quality/candidates';
import { lazyGreedy } from '../quality/lazy-greedy';
import { plotFronts, type Curve } from '../quality/plot';
import { thinners, thinTo } from '../quality/thinning';
import { percent, type BenchContext, type Figure, type Suite } from '../suite';

const CASES = [
  { name: 'Cattle', file: 'cattle/bov80K.csv', radius: 400_000, markers: 5000 },
  { name: 'MHC', file: 'human-mhc/HapMap_CEU.bim', radius: 19_000, markers: 384 },
  { name: 'chr20', file: 'human-chr20/reference.vcf.gz', radius: 4500, markers: 576 },
];

const worstGap = (points: Score[]) =>
  Math.max(...points.map(({ coverage, upperBound }) => 1 - coverage / (upperBound ?? NaN)));

/** Coverage is exact within this, so a smaller difference is a tie. */
const TIE = 1e-6;

function* frontFigures(label: string, { front }: RunResult, rivals: Curve[]): Iterable<Figure> {
  const low = worstGap(
    front.filter(({ markerCount, coverage }) => markerCount >= 100 && coverage <= 0.75),
  );
  const all = worstGap(front);
  yield {
    name: `${label}: widest gap to the ceiling`,
    measured: `${percent(low)} up to coverage 0.75; ${percent(all)} over all ${front.length} points`,
    target: {
      text: '0.1%; 2%; 100 points',
      met: low <= 0.001 && all <= 0.02 && front.length >= 100,
    },
  };
  const leads = rivals.map(({ name, points }) => {
    const priced = points.map((point) => ({ ...point, cost: point.markerCount, upperBound: null }));
    const lead = front.map(
      ({ cost, coverage }) => coverage - (bestUnderBudget(priced, cost)?.coverage ?? coverage),
    );
    return { name, least: Math.min(...lead), most: Math.max(...lead) };
  });
  yield {
    name: `${label}: lead in coverage at each point`,
    measured: leads
      .map(({ name, least, most }) => `${least.toFixed(6)} to ${most.toFixed(4)} over ${name}`)
      .join('; '),
    target: { text: 'never below', met: leads.every(({ least }) => least > -TIE) },
  };
}

async function* compare(
  context: BenchContext,
  library: Library,
  name: string,
  given: SettingsInput & { markers: number },
) {
  const auto = await optimizeOnThreads(library, given);
  const { settings, front, panel } = auto;
  const label = `${name}, ${settings.quality === 'maf' ? 'MAF' : 'equal'} quality, radius ${formatDistance(settings.radius)}`;
  const candidates = candidatesOf(library, settings);
  const scored = (chosen: typeof candidates) => ({
    markerCount: chosen.length,
    coverage: coverageOf(library, settings, chosen),
  });

  const order = lazyGreedy(candidates, settings.radius, front[front.length - 1].markerCount);
  const greedy = {
    name: 'lazy greedy',
    points: front.map(({ markerCount }) => scored(order.slice(0, markerCount))),
  };
  const spea2 = {
    name: 'SPEA2',
    points: (await optimizeOnThreads(library, { ...given, solver: 'spea2' })).front,
  };
  yield* frontFigures(label, auto, [greedy, spea2]);

  const tools = thinners(candidates, context.scratch('candidates.vcf'));
  const atSize = [
    { name: 'lazy greedy', ...scored(order.slice(0, given.markers)) },
    ...tools.map((tool) => ({
      name: tool.name,
      ...scored(thinTo(tool, given.markers, settings.radius)),
    })),
  ];
  yield {
    name: `${label}: coverage of ${given.markers.toLocaleString('en-US')} markers`,
    measured: [
      `auto ${panel.coverage.toFixed(4)}`,
      ...atSize.map(({ name, coverage }) => `${name} ${coverage.toFixed(4)}`),
    ].join('; '),
  };

  const distances = [16, 8, 4, 2.8, 2, 1.4, 1, 0.7, 0.5, 0.35, 0.25].map((radii) =>
    Math.round(radii * settings.radius),
  );
  const curves = [
    {
      name: 'ceiling',
      points: front.map(({ markerCount, upperBound }) => ({
        markerCount,
        coverage: upperBound ?? NaN,
      })),
    },
    { name: 'auto', points: front },
    greedy,
    spea2,
    ...tools.map((tool) => ({
      name: tool.name,
      points: distances.map((distance) => scored(tool.at(distance))),
    })),
  ];
  writeFileSync(
    context.result(`fronts-${name.toLowerCase()}-${settings.quality}.svg`),
    plotFronts(label, curves, given.markers * 2.5),
  );
}

export const quality: Suite = {
  name: 'quality',
  title: 'Quality of the distance model’s fronts',
  async *run(context) {
    for (const { name, file, radius, markers } of context.quick ? CASES.slice(1, 2) : CASES) {
      const path = context.data(file);
      const { library } = await readLibrary(fileAt(path), { companions: companionsAt(path) });
      for (const recipe of ['equal', 'maf'] as const) {
        yield* compare(context, library, name, {
          model: 'distance',
          radius,
          markers,
          quality: recipe,
        });
      }
    }
  },
};

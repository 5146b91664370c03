import type { Library } from '../../library/library';
import type { OptimizeOptions } from '../../optimize';
import { assembleProblem } from '../../problem/build-problem';
import { PASSES } from '../../problem/filters';
import { makePlan } from '../../problem/plan';
import { SettingError, type SettingsInput } from '../../settings/settings';
import { runTaskHere, type TaskRunner } from '../../tasks';
import { firstAtLeast } from '../../util/search';
import { Draft } from './auto/draft';
import { coverageOf, layerCoverage, TargetJudge } from './coverage';
import { linkageOf, type Linkage } from './linkage';
import { TagFinder, type MarkerTags, type UncoveredTarget } from './tags';

export interface PopulationCoverage {
  name: string;
  /** Those that linkage was measured in, which leaves out the held-out ones. */
  samples: number;
  /** Its share of the panel's coverage. */
  weight: number;
  coverage: number;
  heldOutCoverage: number | null;
}

/** What a panel does under the linkage model. */
export interface LinkageReport {
  coverage: number;
  /** Among the held-out samples; null where there are none. */
  heldOutCoverage: number | null;
  heldOutSamples: number;
  targetCount: number;
  /** Empty without a sample sheet. */
  populations: PopulationCoverage[];
  /** In the order of the rows. */
  markers: MarkerTags[];
  /** In the order of the rows. */
  uncovered: UncoveredTarget[];
}

/** Counts the targets that vary among both the design and the held-out samples. */
async function heldOutCoverage(
  linkage: Linkage,
  index: number,
  chosen: Uint32Array,
  runTask: TaskRunner,
): Promise<number | null> {
  const { scoring, reach } = linkage;
  const population = linkage.populations[index];
  if (!population.heldOut) return null;
  const heldOut = await linkage.measure(population.heldOut, linkage.taperOf(population), runTask);
  const { band, weight } = scoring.layers[index];
  const judge = new TargetJudge(scoring, band, chosen);
  let [sum, total] = [0, 0];
  for (let target = 0; target < weight.length; target++) {
    if (weight[target] === 0 || heldOut[reach.origin[target] + target] === 0) continue;
    sum += weight[target] * judge.valueIn(heldOut, target);
    total += weight[target];
  }
  return total > 0 ? sum / total : 0;
}

/** Each chosen marker's tags and stand-ins, the targets left out, and coverage in each group of samples. */
export async function reportLinkage(
  library: Library,
  settings: SettingsInput,
  panel: Uint32Array,
  { signal, runTask = runTaskHere }: OptimizeOptions = {},
): Promise<LinkageReport> {
  const rows = Uint32Array.from(new Set(panel)).sort();
  const plan = makePlan(library, settings, rows);
  if (plan.settings.model !== 'linkage') {
    throw new SettingError(
      'model',
      `is ${plan.settings.model}, and only the linkage model knows what a marker tags`,
    );
  }
  const problem = assembleProblem(library, plan);
  const linkage = linkageOf(problem);
  await linkage.prepare(runTask);
  const { scoring } = linkage;
  const selection = rows.map((row) => firstAtLeast(plan.candidates, row));
  const chosen = linkage.sitesOf(selection);

  const groups = [];
  const plainBands = scoring.layers.map(({ band }) => band);
  for (const [i, { name, design }] of linkage.populations.entries()) {
    signal?.throwIfAborted();
    const layer = scoring.layers[i];
    groups.push({
      name,
      samples: design.count,
      weight: layer.share,
      coverage: Math.min(1, layerCoverage(scoring, layer, chosen) / layer.share),
      heldOutCoverage: await heldOutCoverage(linkage, i, chosen, runTask),
    });
    if (scoring.score === 'multimarker')
      plainBands[i] = await linkage.measure(design, null, runTask);
  }

  const draft = new Draft(problem);
  draft.assign(selection);
  const finder = new TagFinder(draft, plainBands, (row) => plan.verdicts[row] === PASSES);
  const heldOutSamples = linkage.populations.reduce(
    (sum, { heldOut }) => sum + (heldOut?.count ?? 0),
    0,
  );
  return {
    coverage: coverageOf(scoring, chosen),
    heldOutCoverage:
      heldOutSamples > 0
        ? groups.reduce((sum, group) => sum + group.weight * (group.heldOutCoverage ?? 0), 0)
        : null,
    heldOutSamples,
    targetCount: finder.targets.length,
    populations: groups.flatMap(({ name, ...group }) => (name === null ? [] : { name, ...group })),
    markers: Array.from(selection, (candidate) => finder.tagsOf(candidate)),
    uncovered: finder.uncovered(chosen),
  };
}

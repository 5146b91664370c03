import { greedyTags, pruned, thinned } from '../linkage/baselines';
import { imputationJudge, writePlinkMap } from '../linkage/beagle';
import { pairedCohort, splitCohort, writeVcf, type Snp } from '../linkage/cohort';
import { measure, SNPFRONT } from '../programs';
import type { BenchContext, Figure, Suite } from '../suite';

interface Trial {
  title: string;
  snps: Snp[];
  /** Panel sizes, each with the r² that it must reach. */
  sizes: { markers: number; least?: number }[];
  map?: string;
}

interface Design {
  settings: { window: number };
  panel: { markers: { id: string }[] };
}

const OTHER_SPECIES = [
  { title: 'Human MHC', file: 'human-mhc/HapMap_CEU.bim', markers: 100 },
  { title: 'Sheep', file: 'sheep/sheep.map', markers: 400 },
  { title: 'Maize', file: 'maize/mdp_genotype.hmp.txt', markers: 400 },
];

function design(vcf: string, markers: number, ...flags: string[]) {
  const { stdout } = measure([
    ...SNPFRONT,
    'optimize',
    vcf,
    '--markers',
    String(markers),
    '--json',
    ...flags,
  ]);
  const { settings, panel } = JSON.parse(stdout) as Design;
  return { window: settings.window, panel: panel.markers.map(({ id }) => Number(id)) };
}

function* compare(
  { scratch, quick }: BenchContext,
  { title, snps, sizes, map }: Trial,
): Generator<Figure> {
  const judge = imputationJudge(snps, scratch, map);
  const vcf = writeVcf(scratch('design.vcf'), snps, 'reference');
  for (const { markers, least = 0 } of sizes) {
    const { window, panel } = design(vcf, markers);
    const r2 = judge(panel);
    const baselines = Object.entries({
      thinning: judge(thinned(snps, markers)),
      'plink --indep-pairwise': judge(pruned(vcf, window, markers)),
      'greedy tags': judge(greedyTags(vcf, snps.length, window, markers)),
    });
    const name = `${title}, ${markers} of ${snps.length} SNPs`;
    yield {
      name: `${name}, defaults (window ${window / 1000} kb)`,
      measured: `${r2.toFixed(4)}; ${baselines.map(([rule, value]) => `${rule} ${value.toFixed(4)}`).join(', ')}`,
      target: {
        text: `${least ? `at least ${least}, and ` : ''}above each baseline`,
        met: r2 >= least && baselines.every(([, value]) => r2 > value),
      },
    };
    if (quick) continue;
    const pairwise = design(vcf, markers, '--linkage-score', 'pairwise').panel;
    yield { name: `${name}, pairwise score`, measured: judge(pairwise).toFixed(4) };
  }
}

export const linkageImputation: Suite = {
  name: 'linkage-imputation',
  title: 'Mean imputation r² by Beagle, in samples that the design did not see',
  async *run(context) {
    const { data, scratch, quick } = context;
    if (!quick) {
      yield* compare(context, {
        title: 'Human chromosome 20',
        snps: pairedCohort(
          data('human-chr20/reference.vcf.gz'),
          data('human-chr20/targets.vcf.gz'),
        ),
        sizes: [
          { markers: 100, least: 0.7 },
          { markers: 300, least: 0.895 },
        ],
        map: writePlinkMap(scratch('chr20.map'), data('human-chr20/chr20.b37.gmap.gz')),
      });
    }
    for (const { title, file, markers } of OTHER_SPECIES.slice(0, quick ? 1 : undefined)) {
      yield* compare(context, { title, snps: await splitCohort(data(file)), sizes: [{ markers }] });
    }
  },
};

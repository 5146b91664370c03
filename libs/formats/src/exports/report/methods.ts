import {
  describeSolution,
  formatCount,
  formatDistance,
  formatNumber,
  type ResolvedSettings,
} from '@snpfront/core';
import type { ExportContext } from '../context';

type Phrase = string | false | 0 | undefined;

const PAPER = 'Hubley, Zitzler and Roach (2003, BMC Bioinformatics 4:30)';

const QUALITIES: Record<ResolvedSettings['quality'], string> = {
  column: 'was given with the library',
  equal: 'was taken as 1',
  maf: 'was 4·MAF·(1 − MAF)',
  dbsnp: 'was 0.95 if it was validated with a known frequency, and otherwise 0.5',
};

const SOLVERS: Record<ResolvedSettings['solver'], string> = {
  auto: "snpfront's auto solver",
  spea2: `the evolutionary algorithm SPEA2, after ${PAPER}`,
  heuristic: `the heuristic of ${PAPER}`,
  exhaustive: 'enumerating every panel',
};

function sentence(start: string, phrases: Phrase[]): Phrase {
  const given = phrases.filter((phrase): phrase is string => Boolean(phrase));
  return given.length > 0 && `${start} ${new Intl.ListFormat('en-GB').format(given)}.`;
}

function linkageSentences({ settings, library }: ExportContext): Phrase[] {
  const { linkageScore, window, tagThreshold, redundancy, populations, holdOut, blocks } = settings;
  const start = 'Under the linkage model, coverage is the weighted';
  if (blocks)
    return [`${start} share of target markers whose haplotype block has a chosen marker.`];
  const near = window ? `within ${formatDistance(window)}` : 'nearby';
  const scores = {
    multimarker: `mean, over target markers, of the share of genotype variance that the chosen markers ${near} explain together`,
    pairwise: `mean, over target markers, of the highest r² with a chosen marker ${near}`,
    tagging: `share of target markers with an r² of at least ${tagThreshold} with a chosen marker ${near}`,
  };
  return [
    `${start} ${scores[linkageScore ?? 'multimarker']}.`,
    redundancy > 1 && `Each target counted by the mean of its best ${redundancy} tags.`,
    populations
      ? `Linkage was measured within each population, in a sheet of ${formatCount(populations.length, 'sample')}.`
      : `Linkage was measured in the library's genotypes (${formatCount(library.sampleCount, 'sample')}).`,
    holdOut && `Of the samples, ${formatNumber(holdOut * 100)}% were kept out of the design.`,
  ];
}

function modelSentences(context: ExportContext): Phrase[] {
  const { model, radius, spacing, distances } = context.settings;
  if (model === 'linkage') return linkageSentences(context);
  if (model === 'spacing') {
    return [
      `The spacing model, after ${PAPER}, trades the mean squared difference of the gaps between markers from an ideal gap of ${formatDistance(spacing, distances)} against the markers' mean quality.`,
    ];
  }
  return [
    `Under the distance model, after ${PAPER}, a marker detects a site with a chance that falls linearly from its quality to zero at ${formatDistance(radius, distances)}, and coverage is the weighted mean, over all sites, of the chance that at least one marker detects it.`,
  ];
}

function valueSentences(settings: ResolvedSettings): Phrase[] {
  const { quality, weighByDesignScore, codingBoost, geneWeight, endWeight, weights } = settings;
  return [
    sentence("A marker's quality", [
      QUALITIES[quality],
      weighByDesignScore && 'was multiplied by its design score',
      codingBoost && `was multiplied by ${codingBoost} (up to 1) if it was coding`,
    ]),
    sentence('Coverage was weighted', [
      geneWeight !== undefined && `${geneWeight}-fold in genes`,
      endWeight !== undefined && `${endWeight}-fold at contig ends`,
      weights?.length && `by prior weights in ${formatCount(weights.length, 'region')}`,
    ]),
  ];
}

function ruleSentences({ settings, library }: ExportContext): Phrase[] {
  const { minMaf, minCallRate, minDesignScore, clearance, minSpacing, maxGap, minPerContig } =
    settings;
  return [
    sentence('Where the library gave the means to tell, the candidates left out', [
      settings.variants === 'snps' && 'all but biallelic SNPs',
      settings.ambiguous === 'drop' && 'A/T and C/G markers',
      library.maf !== null &&
        minMaf &&
        `markers with a minor allele frequency (MAF) below ${minMaf}`,
      minCallRate && `markers with a call rate below ${minCallRate}`,
      minDesignScore && `markers with a design score below ${minDesignScore}`,
      clearance && `markers within ${formatDistance(clearance)} of another variant`,
    ]),
    sentence('The design required', [
      settings.regions?.length &&
        `markers from ${formatCount(settings.regions.length, 'region')} only`,
      settings.extend?.length && 'all markers of an existing panel',
      settings.include?.length && 'all markers of a must-include list',
      settings.exclude?.length && 'no marker of an exclusion list',
      minSpacing && `at least ${formatDistance(minSpacing)} between markers`,
      maxGap &&
        `no gap above ${formatDistance(maxGap, settings.distances)} where candidates allowed it`,
      minPerContig &&
        `at least ${formatCount(minPerContig, 'marker')} on each contig with candidates`,
    ]),
  ];
}

export function methodsParagraph(context: ExportContext): string {
  const { library, settings, solution, front, source, version } = context;
  const product = version ? `snpfront ${version}` : 'snpfront';
  const genome = [source?.species, source?.build && `build ${source.build}`]
    .filter(Boolean)
    .join(', ');
  const size = `${formatCount(library.position.length, 'marker')} on ${formatCount(library.contigs.length, 'contig')}`;
  const hasCeiling = solution.upperBound !== null && settings.model !== 'spacing';
  return [
    `The panel was ${front.length > 0 ? 'designed' : 'scored'} with ${product}, using a library of ${size}${genome && ` (${genome})`}.`,
    ...modelSentences(context),
    ...valueSentences(settings),
    ...ruleSentences(context),
    front.length > 0 &&
      `A front of ${formatCount(front.length, 'solution')} was found by ${SOLVERS[settings.solver]}, with seed ${settings.seed}.`,
    `The panel has ${describeSolution(solution, settings.distances)}`,
    hasCeiling &&
      'That bound is a statement about the model, not about how the panel will perform in a study.',
  ]
    .filter(Boolean)
    .join(' ');
}

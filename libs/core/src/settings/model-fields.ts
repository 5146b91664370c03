import { kinds } from './field-kinds';

export const MODEL_FIELDS = {
  model: {
    ...kinds.choice(['distance', 'linkage', 'spacing']),
    group: 'model',
    label: 'Model',
    help: 'distance covers bases near the chosen markers; linkage covers the markers that they predict; spacing trades even gaps against mean quality. Default: linkage with enough genotypes, else distance.',
  },
  radius: {
    ...kinds.distance(),
    alongMap: true,
    group: 'model',
    label: 'Radius',
    help: 'How far a marker reaches. Default: the span divided by the panel size, or by a tenth of the candidates.',
  },
  spacing: {
    ...kinds.distance(),
    alongMap: true,
    group: 'model',
    label: 'Ideal gap',
    help: 'The gap that the spacing model and the heuristic aim for and do not exceed. Default: the radius.',
  },
  quality: {
    ...kinds.choice(['column', 'equal', 'maf', 'dbsnp']),
    group: 'model',
    label: 'Quality',
    help: "A marker's chance of working: the library's column, 1 for all, 4·MAF·(1−MAF), or the paper's dbSNP rule (0.95 if validated with a frequency, else 0.5). Default: the column if there is one, else equal.",
  },
  weighByDesignScore: {
    ...kinds.boolean(),
    group: 'model',
    label: 'Times design score',
    help: "Multiply each marker's quality by its design score.",
  },
  codingBoost: {
    ...kinds.number(1, 100),
    group: 'model',
    label: 'Coding boost',
    help: 'Multiply the quality of coding markers by this, up to a quality of 1. The paper uses 2.',
  },
  geneWeight: {
    ...kinds.number(0, 1e6),
    group: 'model',
    label: 'Gene weight',
    help: "The library's annotated genes count this many times toward coverage.",
  },
  endWeight: {
    ...kinds.number(0, 1e6),
    group: 'model',
    label: 'Contig end weight',
    help: 'Both ends of each contig count this many times toward coverage.',
  },
  endSize: {
    ...kinds.distance(),
    group: 'model',
    label: 'Contig end size',
    help: 'How much of a contig is an end. Default: 5% of it.',
  },
  distances: {
    ...kinds.choice(['bases', 'map']),
    group: 'model',
    label: 'Distances',
    help: "Measure the radius and gaps in bases, or along the library's genetic map, where 1 cM counts as 1 Mb. Default: bases, unless a distance is written in cM.",
  },
  weights: {
    ...kinds.weights(),
    group: 'model',
    label: 'Prior weights',
    help: 'Regions that count more or less toward coverage (BED, weight in column 4). Other bases weigh 1.',
  },
  contigLengths: {
    ...kinds.lengths(),
    group: 'model',
    label: 'Contig lengths',
    help: 'These contigs span from base 1 to their length, not from their first to their last marker.',
  },
  circular: {
    ...kinds.names(),
    group: 'model',
    label: 'Circular contigs',
    help: 'Contigs whose end joins their start. Each needs a contig length.',
  },
} as const;

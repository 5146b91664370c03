import type { z } from 'zod';
import { kinds, type FieldKind } from './field-kinds';
import { LINKAGE_FIELDS } from './linkage-fields';

export const SETTING_GROUPS = {
  panel: 'Panel',
  model: 'Model',
  linkage: 'Linkage',
  candidates: 'Candidates',
  rules: 'Design rules',
  solver: 'Solver',
  spea2: 'SPEA2',
} as const;

export interface SettingField {
  readonly kind: FieldKind;
  readonly schema: z.ZodType;
  readonly choices?: readonly string[];
  readonly group: keyof typeof SETTING_GROUPS;
  readonly label: string;
  readonly help: string;
  /** Absent where the setting is off, or is derived from the library, unless given. */
  readonly default?: string | number | boolean;
  /** A distance that follows the `distances` setting, and may be written in cM. */
  readonly alongMap?: boolean;
  /** The command-line flag, where it is not the name in kebab case. */
  readonly flag?: string;
  /** The solvers that read it, where not all do. */
  readonly solvers?: readonly string[];
}

const SPEA2 = { group: 'spea2', solvers: ['spea2'] } as const;

/** Every run setting, declared once. The schema, GraphQL types, flags and form are made from this. */
export const SETTING_FIELDS = {
  markers: {
    ...kinds.integer(1),
    group: 'panel',
    label: 'Markers',
    help: 'The panel has exactly this many markers. Without it or a budget, the panel is the knee of the front.',
  },
  budget: {
    ...kinds.number(0),
    group: 'panel',
    label: 'Budget',
    help: 'The panel is the best that costs at most this.',
  },
  plateSize: {
    ...kinds.integer(1),
    group: 'panel',
    label: 'Plate size',
    help: 'Price by whole plates of this many wells, usually 96: a part-filled plate costs as much as a full one.',
  },
  plateCost: {
    ...kinds.number(0),
    group: 'panel',
    label: 'Plate cost',
    help: 'The price of one plate. Default: 1 for each well.',
  },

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

  ...LINKAGE_FIELDS,

  regions: {
    ...kinds.regions(),
    flag: 'region',
    group: 'candidates',
    label: 'Regions',
    help: 'Cover only these regions: CONTIG:FROM-TO, 1-based and inclusive.',
  },
  minMaf: {
    ...kinds.number(0, 0.5),
    default: 0.05,
    group: 'candidates',
    label: 'Minimum MAF',
    help: 'Leave out markers whose minor allele frequency is known to be lower.',
  },
  minCallRate: {
    ...kinds.number(0, 1),
    group: 'candidates',
    label: 'Minimum call rate',
    help: 'Leave out markers called in a smaller share of the samples.',
  },
  minDesignScore: {
    ...kinds.number(0, 1),
    group: 'candidates',
    label: 'Minimum design score',
    help: 'Leave out markers whose design score is known to be lower.',
  },
  clearance: {
    ...kinds.distance(0),
    group: 'candidates',
    label: 'Clear flanks',
    help: 'Leave out markers with any other variant of the library within this many bases.',
  },
  ambiguous: {
    ...kinds.choice(['keep', 'drop', 'double']),
    default: 'keep',
    group: 'candidates',
    label: 'A/T and C/G markers',
    help: 'Strand-ambiguous markers need two probes on some arrays: keep them, drop them, or price them double.',
  },
  variants: {
    ...kinds.choice(['snps', 'all']),
    default: 'snps',
    group: 'candidates',
    label: 'Variants',
    help: 'snps leaves out indels and multiallelic sites, where alleles are known.',
  },

  include: {
    ...kinds.markerList(),
    group: 'rules',
    label: 'Must include',
    help: 'Markers in every solution: ids, contig:position or regions.',
  },
  exclude: {
    ...kinds.markerList(),
    group: 'rules',
    label: 'Exclude',
    help: 'Markers in no solution: ids, contig:position or regions.',
  },
  extend: {
    ...kinds.markerList(),
    group: 'rules',
    label: 'Extend a panel',
    help: 'An existing panel to keep and add to. Its markers count toward size and cost; those not in the library are reported and left out.',
  },
  minPerContig: {
    ...kinds.integer(1, 100_000),
    group: 'rules',
    label: 'Minimum per contig',
    help: 'Every contig with candidates gets at least this many markers, spread along it.',
  },
  minSpacing: {
    ...kinds.distance(0),
    group: 'rules',
    label: 'Minimum spacing',
    help: 'Chosen markers stand at least this far apart.',
  },
  maxGap: {
    ...kinds.distance(),
    alongMap: true,
    group: 'rules',
    label: 'Largest gap',
    help: "No gap between chosen markers, or to a span's end, is wider, except where no candidate lies.",
  },
  maxMarkers: {
    ...kinds.integer(1),
    group: 'rules',
    label: 'Most markers',
    help: 'No solution on the front has more markers.',
  },
  maxCost: {
    ...kinds.number(0),
    group: 'rules',
    label: 'Highest cost',
    help: 'No solution on the front costs more.',
  },

  solver: {
    ...kinds.choice(['auto', 'spea2', 'heuristic', 'exhaustive']),
    default: 'auto',
    group: 'solver',
    label: 'Solver',
    help: "auto is fast and proves how good each solution is. The other three are the paper's: its evolutionary search, its one-solution heuristic, and enumeration for tiny libraries.",
  },
  seed: {
    ...kinds.integer(0),
    default: 1,
    group: 'solver',
    label: 'Seed',
    help: 'The same library, settings and seed give the same front.',
  },
  frontPoints: {
    ...kinds.integer(2, 2000),
    default: 100,
    group: 'solver',
    solvers: ['auto'],
    label: 'Front points',
    help: 'The front has at least this many solutions, where that many exist.',
  },
  qualityClasses: {
    ...kinds.integer(1, 100),
    default: 3,
    group: 'solver',
    label: 'Quality classes',
    help: 'The heuristic sorts markers into this many classes of quality, and uses the best class first.',
  },

  generations: {
    ...kinds.integer(1),
    ...SPEA2,
    default: 200,
    label: 'Generations',
    help: 'The most generations to run.',
  },
  population: {
    ...kinds.integer(2, 10_000),
    ...SPEA2,
    default: 500,
    label: 'Population',
    help: 'Solutions bred in each generation.',
  },
  archive: {
    ...kinds.integer(2, 10_000),
    ...SPEA2,
    label: 'Archive',
    help: 'Solutions kept between generations, and so the most on the front. Default: half the population.',
  },
  encoding: {
    ...kinds.choice(['list', 'bits']),
    ...SPEA2,
    default: 'list',
    label: 'Encoding',
    help: 'A solution is a list of its markers, or one bit for each candidate.',
  },
  operators: {
    ...kinds.choice(['constrained', 'free']),
    ...SPEA2,
    default: 'constrained',
    label: 'Operators',
    help: 'constrained ignores a mutation that would break a spacing rule; free lets selection weed it out.',
  },
  seeding: {
    ...kinds.choice(['heuristic', 'none', 'auto']),
    ...SPEA2,
    default: 'heuristic',
    label: 'Seeding',
    help: "What joins the random first population: the heuristic's solution, nothing, or auto's front.",
  },
  initialMinMarkers: {
    ...kinds.integer(1),
    ...SPEA2,
    label: 'Smallest random solution',
    help: 'The fewest markers in a random solution. Default: derived from the span and the radius.',
  },
  initialMaxMarkers: {
    ...kinds.integer(1),
    ...SPEA2,
    label: 'Largest random solution',
    help: 'The most markers in a random solution. Default: derived from the span and the radius.',
  },
  crossoverRate: {
    ...kinds.number(0, 1),
    ...SPEA2,
    default: 0.7,
    label: 'Crossover rate',
    help: 'The chance that two parents exchange markers.',
  },
  crossoverPoints: {
    ...kinds.integer(1, 1000),
    ...SPEA2,
    default: 2,
    label: 'Crossover points',
    help: 'Cuts in each crossover; 2 exchanges one stretch.',
  },
  mutationRate: {
    ...kinds.number(0, 1),
    ...SPEA2,
    label: 'Mutation rate',
    help: 'The chance of a mutation at each list entry or bit. Default: 0.13 or 0.04, and less for large solutions.',
  },
  insertionShare: {
    ...kinds.number(0, 1),
    ...SPEA2,
    default: 0.4,
    label: 'Insertions',
    help: 'The share of list mutations that add a marker. The three shares sum to 1.',
  },
  deletionShare: {
    ...kinds.number(0, 1),
    ...SPEA2,
    default: 0.1,
    label: 'Deletions',
    help: 'The share of list mutations that remove a marker.',
  },
  substitutionShare: {
    ...kinds.number(0, 1),
    ...SPEA2,
    default: 0.5,
    label: 'Substitutions',
    help: 'The share of list mutations that replace a marker.',
  },
  samplingDistance: {
    ...kinds.distance(),
    alongMap: true,
    ...SPEA2,
    label: 'Sampling distance',
    help: 'The search scores one base in this many; reported coverage is exact. Default: derived from the radius.',
  },
  densityNeighbour: {
    ...kinds.integer(1, 1000),
    ...SPEA2,
    default: 1,
    label: 'Density neighbour',
    help: 'Crowding is measured to the k-th nearest solution.',
  },
  finalMutationRate: {
    ...kinds.number(0, 1),
    ...SPEA2,
    label: 'Final mutation rate',
    help: 'Anneal: the mutation rate moves to this by the last generation.',
  },
  restartAfter: {
    ...kinds.integer(1),
    ...SPEA2,
    label: 'Restart after',
    help: 'Set the front aside and start from a fresh random population after this many generations with no gain in hypervolume.',
  },
  stopAfter: {
    ...kinds.integer(1),
    ...SPEA2,
    label: 'Stop after',
    help: 'Stop after this many generations with no gain in hypervolume.',
  },
  split: {
    ...kinds.boolean(),
    ...SPEA2,
    default: false,
    label: 'Split at large gaps',
    help: 'Evolve each stretch between large gaps by itself, then merge the fronts.',
  },
} as const satisfies Record<string, SettingField>;

export type SettingName = keyof typeof SETTING_FIELDS;

/** The fields as a plain list, for front ends to loop over. */
export const SETTING_LIST = Object.entries(SETTING_FIELDS).map(
  ([name, field]): SettingField & { name: SettingName } => ({
    ...field,
    name: name as SettingName,
  }),
);

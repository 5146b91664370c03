import type { SettingName } from './settings/fields';
import type { ResolvedSettings } from './settings/settings';

/** A point of a front. */
export interface Score {
  markerCount: number;
  cost: number;
  coverage: number;
  /** No panel of this cost that keeps the rules has more coverage. Null where there is no proof. */
  upperBound: number | null;
  /** Spacing model only: the mean of (gap − ideal gap)², in bases². */
  spacingDeviation?: number;
  /** Spacing model only. */
  meanQuality?: number;
}

export interface Solution extends Score {
  /** The chosen markers, as rising rows of the library. */
  rows: Uint32Array;
}

/** A solver's state after one generation (for `auto`, one round of refinement). */
export interface Generation {
  /** Counts from 1. */
  generation: number;
  /** The share of the work done, 0 to 1. */
  progress: number;
  /** The share of the objective space that the front dominates, 0 to 1. */
  hypervolume: number;
  /** Rises in cost. While SPEA2 runs, coverage here may be sampled. */
  front: Score[];
}

/** What one filter does, after those before it. Forced markers are added back afterwards. */
export interface FilterCount {
  setting: SettingName;
  /** Such as `below the minimum MAF`. */
  reason: string;
  dropped: number;
  remaining: number;
}

/** Plain data from which a run goes on to the same result. Only its own release can read it. */
export interface Checkpoint {
  generation: number;
  state: unknown;
}

export interface RunResult {
  settings: ResolvedSettings;
  /** Markers that passed the filters. */
  candidateCount: number;
  filters: FilterCount[];
  /** Rises in cost. */
  front: Solution[];
  /** The index in `front` of the point of diminishing returns. */
  kneeIndex: number;
  /** The solution for `markers` or `budget`, else the knee. */
  panel: Solution;
  /** The paper's heuristic, to show beside the front. Null where it cannot keep the rules. */
  heuristic: Solution | null;
  generations: number;
  /** Things that the user should know, in whole sentences. */
  notes: string[];
}

export type PanelTarget = { markers: number } | { budget: number };

export interface Evaluation {
  settings: ResolvedSettings;
  panel: Solution;
  notes: string[];
}

/** A chosen marker, with the quality and cost that the run gave it. */
export interface PanelMarker {
  id: string;
  contig: string;
  position: number;
  quality: number;
  cost: number;
  /** Such as `A/G`, reference first. */
  alleles: string | null;
  maf: number | null;
}

import {
  describeMarker,
  type Library,
  type PanelMarker,
  type ResolvedSettings,
  type Score,
  type Solution,
} from '@snpfront/core';
import type { Reference } from '../reference/reference';

/** All that any export may draw on. */
export interface ExportContext {
  library: Library;
  settings: ResolvedSettings;
  solution: Solution;
  /** Empty for a panel that was only scored. */
  front: readonly Score[];
  /** Where the library came from. */
  source?: {
    name?: string | null;
    species?: string | null;
    build?: string | null;
    sha256?: string | null;
  };
  /** The version of snpfront, for the methods paragraph. */
  version?: string;
  reference?: Reference;
  /** Bases on each side of a marker. Each order sheet has its own default. */
  flankLength?: number;
  /** Told how many rows of an order sheet carry each flag. */
  onWarning?(message: string): void;
}

export function* markersOf({
  library,
  settings,
  solution,
}: Pick<ExportContext, 'library' | 'settings' | 'solution'>): Generator<PanelMarker> {
  for (const row of solution.rows) yield describeMarker(library, settings, row);
}

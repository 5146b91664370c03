import {
  explainMarker,
  InputError,
  type Library,
  type MarkerExplanation,
  type ResolvedSettings,
  type Solution,
} from '@snpfront/core';
import { printRemarks } from './summaries';

/** The answers to `--why`. A name that matches nothing is a warning, so that the run is not lost. */
export function explanationsOf(
  library: Library,
  settings: ResolvedSettings,
  panel: Solution,
  entries: readonly string[] = [],
): MarkerExplanation[] {
  return entries.flatMap((entry) => {
    try {
      return explainMarker(library, settings, panel.rows, entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printRemarks('warning', [`--why: ${error.message}`]);
      return [];
    }
  });
}

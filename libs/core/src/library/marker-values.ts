import type { PanelMarker } from '../results';
import type { ResolvedSettings } from '../settings/settings';
import { isStrandAmbiguous } from './alleles';
import { isCoding } from './coding';
import { contigOfRow, markerLabel, type Library } from './library';
import { textAt } from './text-column';

/** The settings that decide a marker's quality and cost. */
export type ValueSettings = Pick<ResolvedSettings, 'quality'> &
  Partial<Pick<ResolvedSettings, 'weighByDesignScore' | 'codingBoost' | 'ambiguous'>>;

/** The paper's qualities for dbSNP entries. */
const [VALIDATED_QUALITY, UNVALIDATED_QUALITY] = [0.95, 0.5];

function recipeQuality(library: Library, recipe: ValueSettings['quality'], row: number): number {
  if (recipe === 'equal') return 1;
  if (recipe === 'column') return library.quality?.[row] ?? NaN;
  const maf = library.maf?.[row] ?? NaN;
  if (recipe === 'maf') return 4 * maf * (1 - maf);
  // Recent dbSNP builds have no validation flag; there a frequency is the evidence.
  const isValidated = !library.validated || library.validated[row] === 1;
  return isValidated && !Number.isNaN(maf) ? VALIDATED_QUALITY : UNVALIDATED_QUALITY;
}

/** NaN where the settings need a value that this marker lacks. */
export function markerQuality(library: Library, settings: ValueSettings, row: number): number {
  let quality = recipeQuality(library, settings.quality, row);
  if (settings.weighByDesignScore) quality *= library.designScore?.[row] ?? NaN;
  return settings.codingBoost && isCoding(library, row)
    ? Math.min(1, quality * settings.codingBoost)
    : quality;
}

export function markerCost(library: Library, settings: ValueSettings, row: number): number {
  const cost = library.cost?.[row] ?? NaN;
  const assays = settings.ambiguous === 'double' && isStrandAmbiguous(library, row) ? 2 : 1;
  return assays * (Number.isNaN(cost) ? 1 : cost);
}

export function describeMarker(
  library: Library,
  settings: ValueSettings,
  row: number,
): PanelMarker {
  const maf = library.maf?.[row] ?? NaN;
  return {
    id: markerLabel(library, row),
    contig: contigOfRow(library, row).name,
    position: library.position[row],
    quality: markerQuality(library, settings, row) || 0,
    cost: markerCost(library, settings, row),
    alleles: textAt(library.alleles, row) || null,
    maf: Number.isNaN(maf) ? null : maf,
  };
}

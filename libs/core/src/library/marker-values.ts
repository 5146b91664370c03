import type { PanelMarker } from '../results';
import type { ResolvedSettings } from '../settings/settings';
import { contigOfRow, markerLabel, type Library } from './library';
import { textAt } from './text-column';

export type QualityRecipe = ResolvedSettings['quality'];

/** NaN where the recipe needs a value that this marker lacks. */
export function markerQuality(library: Library, recipe: QualityRecipe, row: number): number {
  if (recipe === 'equal') return 1;
  if (recipe === 'column') return library.quality?.[row] ?? NaN;
  const maf = library.maf?.[row] ?? NaN;
  return 4 * maf * (1 - maf);
}

export function markerCost(library: Library, row: number): number {
  const cost = library.cost?.[row] ?? NaN;
  return Number.isNaN(cost) ? 1 : cost;
}

export function describeMarker(
  library: Library,
  settings: Pick<ResolvedSettings, 'quality'>,
  row: number,
): PanelMarker {
  const maf = library.maf?.[row] ?? NaN;
  return {
    id: markerLabel(library, row),
    contig: contigOfRow(library, row).name,
    position: library.position[row],
    quality: markerQuality(library, settings.quality, row) || 0,
    cost: markerCost(library, row),
    alleles: textAt(library.alleles, row) || null,
    maf: Number.isNaN(maf) ? null : maf,
  };
}

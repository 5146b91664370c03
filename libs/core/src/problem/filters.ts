import { isSnpOrUnknown, isStrandAmbiguous, lastBaseOf } from '../library/alleles';
import type { Library } from '../library/library';
import { markerQuality, type ValueSettings } from '../library/marker-values';
import type { FilterCount } from '../results';
import type { SettingName } from '../settings/fields';
import type { Settings } from '../settings/settings';
import { firstAtLeast } from '../util/search';
import type { ContigLayout } from './layout';
import type { ListMatch } from './marker-lists';

interface FilterInput {
  library: Library;
  settings: Settings & ValueSettings;
  layouts: readonly ContigLayout[];
  excluded: readonly ListMatch[];
}

interface Filter {
  setting: SettingName;
  /** Completes "This marker is …". */
  reason: string;
  /** The test for a marker to drop; falsy where the filter is off. */
  prepare(input: FilterInput): ((row: number) => boolean) | false | null | undefined;
}

// Folding 0.95 gives 0.05000000000000004, and other values fall as far below their decimal.
const TOLERANCE = 1e-12;

/** An unknown value passes. */
const below = (column: Float64Array | null, minimum = 0) =>
  column && minimum > 0 && ((row: number) => column[row] < minimum - TOLERANCE);

function marked(library: Library, mark: (flags: Uint8Array) => void): (row: number) => boolean {
  const flags = new Uint8Array(library.position.length);
  mark(flags);
  return (row) => flags[row] === 1;
}

function markOutside(
  { position, contigs }: Library,
  layouts: readonly ContigLayout[],
  flags: Uint8Array,
) {
  flags.fill(1);
  contigs.forEach(({ firstRow, endRow }, index) => {
    for (const { from, to } of layouts[index].spans) {
      flags.fill(
        0,
        firstAtLeast(position, from, firstRow, endRow),
        firstAtLeast(position, to + 1, firstRow, endRow),
      );
    }
  });
}

/** Against every variant of the library, candidate or not, and the whole length of a deletion. */
function markCrowded(library: Library, clearance: number, flags: Uint8Array) {
  const { position } = library;
  for (const { firstRow, endRow } of library.contigs) {
    for (let row = firstRow, takenUpTo = -Infinity; row < endRow; row++) {
      const lastBase = lastBaseOf(library, row);
      const next = row + 1 < endRow ? position[row + 1] : Infinity;
      flags[row] = Number(position[row] - takenUpTo <= clearance || next - lastBase <= clearance);
      takenUpTo = Math.max(takenUpTo, lastBase);
    }
  }
}

/** In the order applied. A marker's verdict is 1 + the index of the first that drops it, or PASSES. */
const FILTERS: readonly Filter[] = [
  {
    setting: 'exclude',
    reason: 'excluded',
    prepare: ({ library, excluded }) =>
      excluded.length > 0 &&
      marked(library, (flags) =>
        excluded.forEach(({ rows }) => rows.forEach((row) => (flags[row] = 1))),
      ),
  },
  {
    setting: 'regions',
    reason: 'outside the regions',
    prepare: ({ library, settings, layouts }) =>
      Boolean(settings.regions?.length) &&
      marked(library, (flags) => markOutside(library, layouts, flags)),
  },
  {
    setting: 'variants',
    reason: 'not a biallelic SNP',
    prepare: ({ library, settings }) =>
      settings.variants === 'snps' &&
      library.alleles.bytes.length > 0 &&
      ((row) => !isSnpOrUnknown(library, row)),
  },
  {
    setting: 'minMaf',
    reason: 'below the minimum MAF',
    prepare: ({ library, settings }) => below(library.maf, settings.minMaf),
  },
  {
    setting: 'minCallRate',
    reason: 'below the minimum call rate',
    prepare: ({ library, settings }) => below(library.callRate, settings.minCallRate),
  },
  {
    setting: 'minDesignScore',
    reason: 'below the minimum design score',
    prepare: ({ library, settings }) => below(library.designScore, settings.minDesignScore),
  },
  {
    setting: 'ambiguous',
    reason: 'strand-ambiguous',
    prepare: ({ library, settings }) =>
      settings.ambiguous === 'drop' && ((row) => isStrandAmbiguous(library, row)),
  },
  {
    setting: 'clearance',
    reason: 'too near another variant',
    prepare: ({ library, settings: { clearance } }) =>
      clearance !== undefined && marked(library, (flags) => markCrowded(library, clearance, flags)),
  },
  {
    setting: 'quality',
    reason: 'of unknown quality',
    prepare: ({ library, settings }) =>
      (settings.quality === 'column' ||
        settings.quality === 'maf' ||
        settings.weighByDesignScore) &&
      ((row) => Number.isNaN(markerQuality(library, settings, row))),
  },
];

/** The filters on the variant itself rather than on its assay. What they drop is no target either. */
export function failsAsVariant(library: Library, settings: Settings): (row: number) => boolean {
  const isRare = below(library.maf, settings.minMaf) || (() => false);
  return (row) => isRare(row) || (settings.variants === 'snps' && !isSnpOrUnknown(library, row));
}

export const PASSES = 0;
export const EXCLUDED = 1;

/** The filter behind a verdict other than PASSES. */
export function filterOf(verdict: number): Pick<Filter, 'setting' | 'reason'> {
  return FILTERS[verdict - 1];
}

/** The verdict on every row of the library, and what each filter in use leaves. */
export function filterMarkers(input: FilterInput): {
  verdicts: Uint8Array;
  filters: FilterCount[];
} {
  const verdicts = new Uint8Array(input.library.position.length);
  let remaining = verdicts.length;
  const filters = FILTERS.flatMap(({ setting, reason, prepare }, index) => {
    const drops = prepare(input);
    if (!drops) return [];
    const before = remaining;
    for (let row = 0; row < verdicts.length; row++) {
      if (verdicts[row] !== PASSES || !drops(row)) continue;
      verdicts[row] = index + 1;
      remaining--;
    }
    return [{ setting, reason, dropped: before - remaining, remaining }];
  });
  return { verdicts, filters };
}

/** Such as `12 below the minimum MAF, 3 excluded`; empty when all pass. */
export function describeFilters(filters: readonly FilterCount[]): string {
  return filters
    .filter(({ dropped }) => dropped > 0)
    .map(({ dropped, reason }) => `${dropped.toLocaleString('en-US')} ${reason}`)
    .join(', ');
}

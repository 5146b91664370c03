import { InputError } from '../input-error';
import { markerLabel, type Library } from '../library/library';
import { markerCost, markerQuality } from '../library/marker-values';
import {
  parseSettings,
  SettingError,
  type ResolvedSettings,
  type Settings,
  type SettingsInput,
} from '../settings/settings';
import { counted, listed } from '../util/wording';
import { describeVerdicts, filterMarkers, PASSES } from './filters';
import { layOutContigs, type ContigLayout } from './layout';
import { matchMarkers } from './marker-lists';
import { forcedRows, unmatchedEntries } from './named-markers';

/** Settings applied to a library: what counts, and what may be chosen. */
export interface Plan {
  settings: ResolvedSettings;
  layouts: ContigLayout[];
  /** For each row of the library, an index into VERDICTS. */
  verdicts: Uint8Array;
  /** The rising rows that pass the filters or are forced. */
  candidates: Uint32Array;
  forced: ReadonlySet<number>;
  notes: string[];
}

function resolveQuality(library: Library, settings: Settings): ResolvedSettings['quality'] {
  const quality = settings.quality ?? (library.quality ? 'column' : 'equal');
  if (quality === 'column' && !library.quality) {
    throw new SettingError(
      'quality',
      'asks for a quality column, and the library has none; choose equal or maf',
    );
  }
  if (quality === 'maf' && !library.maf) {
    throw new SettingError(
      'quality',
      'asks for MAF, and the library has no frequencies or genotypes; choose equal',
    );
  }
  return quality;
}

function checkValues(
  library: Library,
  recipe: ResolvedSettings['quality'],
  candidates: Uint32Array,
) {
  for (let i = 0; i < candidates.length; i++) {
    const quality = markerQuality(library, recipe, candidates[i]);
    const cost = markerCost(library, candidates[i]);
    if (quality < 0 || quality > 1 || cost < 0 || cost === Infinity) {
      throw new InputError(
        `Marker ${markerLabel(library, candidates[i])} has quality ${quality} and cost ${cost}. Rescale quality to 0–1, and give a finite cost of 0 or more.`,
      );
    }
  }
}

/** With no size asked for, assume a panel of this share of the candidates. */
const ASSUMED_PANEL_SHARE = 0.1;

function expectedPanelSize(library: Library, settings: Settings, candidates: Uint32Array): number {
  if (settings.markers !== undefined) return settings.markers;
  if (settings.budget === undefined) {
    return Math.min(settings.maxMarkers ?? Infinity, candidates.length * ASSUMED_PANEL_SHARE);
  }
  const meanCost = settings.plateSize
    ? (settings.plateCost ?? settings.plateSize) / settings.plateSize
    : candidates.reduce((sum, row) => sum + markerCost(library, row), 0) / candidates.length;
  return meanCost > 0 ? Math.min(settings.budget / meanCost, candidates.length) : candidates.length;
}

/** The mean gap of the expected panel, to two digits: neighbours then just reach each other. */
function deriveRadius(layouts: readonly ContigLayout[], panelSize: number): number {
  const bases = layouts
    .flatMap(({ spans }) => spans)
    .reduce((sum, { from, to }) => sum + to - from + 1, 0);
  return Math.max(1, Math.round(Number((bases / Math.max(1, panelSize)).toPrecision(2))));
}

function candidateRows(verdicts: Uint8Array, forced: ReadonlySet<number>): Uint32Array {
  const dropped = verdicts.slice();
  for (const row of forced) dropped[row] = PASSES;
  const rows = new Uint32Array(verdicts.length);
  let count = 0;
  for (let row = 0; row < dropped.length; row++) if (dropped[row] === PASSES) rows[count++] = row;
  return rows.subarray(0, count);
}

export function makePlan(library: Library, input: SettingsInput): Plan {
  const given = parseSettings(input);
  if (library.position.length === 0)
    throw new InputError('The library has no markers to choose from.');
  const notes: string[] = [];
  const quality = resolveQuality(library, given);
  const layouts = layOutContigs(library, given, notes);

  const excluded = matchMarkers(library, given.exclude);
  const unknown = unmatchedEntries(excluded);
  if (unknown.length > 0) notes.push(`These exclusions match no marker: ${listed(unknown)}.`);
  const verdicts = filterMarkers(library, { ...given, quality }, layouts, excluded);
  const included = matchMarkers(library, given.include);
  const forced = new Set(forcedRows(library, included, verdicts, given.minSpacing ?? 0, notes));

  const candidates = candidateRows(verdicts, forced);
  const dropped = describeVerdicts(verdicts);
  if (candidates.length === 0) {
    throw new InputError(`No marker is left to choose from: ${dropped}. Loosen those filters.`);
  }
  if (dropped)
    notes.push(
      `The filters leave ${counted(candidates.length, 'candidate')}; left out are ${dropped}.`,
    );
  checkValues(library, quality, candidates);
  const { cost } = library;
  const unpriced = cost
    ? candidates.reduce((sum, row) => sum + Number(Number.isNaN(cost[row])), 0)
    : 0;
  if (unpriced > 0)
    notes.push(`A cost of 1 is used for ${counted(unpriced, 'candidate')} with none.`);

  const model = given.model ?? 'distance';
  const radius =
    given.radius ??
    (model === 'spacing' ? given.spacing : undefined) ??
    deriveRadius(layouts, expectedPanelSize(library, given, candidates));
  const settings = { ...given, model, quality, radius, spacing: given.spacing ?? radius };
  return { settings, layouts, verdicts, candidates, forced, notes };
}

import { InputError } from '../input-error';
import type { Library } from '../library/library';
import { markerCost, type ValueSettings } from '../library/marker-values';
import { chooseModel, planLinkage, type LinkagePlan } from '../models/linkage/plan';
import { defaultSpacing } from '../models/spacing/default-spacing';
import type { FilterCount } from '../results';
import {
  parseSettings,
  type ResolvedSettings,
  type Settings,
  type SettingsInput,
} from '../settings/settings';
import { counted, listed } from '../util/wording';
import { describeFilters, filterMarkers, PASSES } from './filters';
import { layOutContigs, type ContigLayout } from './layout';
import { checkNeeds, checkValues } from './library-checks';
import { lineOf, type Line } from './map-line';
import { matchMarkers } from './marker-lists';
import { existingRows, forcedRows, unmatchedEntries } from './named-markers';

/** Settings applied to a library: what counts, and what may be chosen. */
export interface Plan {
  settings: ResolvedSettings;
  /** In bases. */
  layouts: ContigLayout[];
  line: Line;
  /** For each row of the library, PASSES or the filter that drops it. */
  verdicts: Uint8Array;
  filters: FilterCount[];
  /** The rising rows that pass the filters or are forced. */
  candidates: Uint32Array;
  forced: ReadonlySet<number>;
  /** The forced rows of a panel being extended, between which no minimum spacing holds. */
  existing: ReadonlySet<number>;
  /** Null under the other models. */
  linkage: LinkagePlan | null;
  notes: string[];
}

/** With no size asked for, assume a panel of this share of the candidates. */
const ASSUMED_PANEL_SHARE = 0.1;

function expectedPanelSize(
  library: Library,
  settings: Settings & ValueSettings,
  candidates: Uint32Array,
): number {
  if (settings.markers !== undefined) return settings.markers;
  if (settings.budget === undefined) {
    return Math.min(settings.maxMarkers ?? Infinity, candidates.length * ASSUMED_PANEL_SHARE);
  }
  const meanCost = settings.plateSize
    ? (settings.plateCost ?? settings.plateSize) / settings.plateSize
    : candidates.reduce((sum, row) => sum + markerCost(library, settings, row), 0) /
      candidates.length;
  return meanCost > 0 ? Math.min(settings.budget / meanCost, candidates.length) : candidates.length;
}

/** The mean gap of the expected panel, to two digits: neighbours then just reach each other. */
function deriveRadius(layouts: readonly ContigLayout[], panelSize: number): number {
  const bases = layouts
    .flatMap(({ spans }) => spans)
    .reduce((sum, { from, to }) => sum + to - from + 1, 0);
  return Math.max(1, Math.round(Number((bases / Math.max(1, panelSize)).toPrecision(2))));
}

function candidateRows(verdicts: Uint8Array, admitted: Iterable<number>): Uint32Array {
  const dropped = verdicts.slice();
  for (const row of admitted) dropped[row] = PASSES;
  const rows = new Uint32Array(verdicts.length);
  let count = 0;
  for (let row = 0; row < dropped.length; row++) if (dropped[row] === PASSES) rows[count++] = row;
  return rows.subarray(0, count);
}

/** `admitted` rows become candidates whatever the filters say, after the defaults are derived. */
export function makePlan(library: Library, input: SettingsInput, admitted?: Uint32Array): Plan {
  const parsed = parseSettings(input);
  if (library.position.length === 0)
    throw new InputError('The library has no markers to choose from.');
  const notes: string[] = [];
  checkNeeds(library, parsed);
  const given = { ...parsed, quality: parsed.quality ?? (library.quality ? 'column' : 'equal') };
  const layouts = layOutContigs(library, given, notes);
  const line = lineOf(library, given, layouts);

  const excluded = matchMarkers(library, given.exclude);
  const unknown = unmatchedEntries(excluded);
  if (unknown.length > 0) notes.push(`These exclusions match no marker: ${listed(unknown)}.`);
  const { verdicts, filters } = filterMarkers({ library, settings: given, layouts, excluded });
  const existing = existingRows(library, matchMarkers(library, given.extend), verdicts, notes);
  const included = matchMarkers(library, given.include);
  const forced = new Set(
    forcedRows(library, included, existing, verdicts, given.minSpacing ?? 0, notes),
  );

  const candidates = candidateRows(verdicts, forced);
  const dropped = describeFilters(filters);
  if (candidates.length === 0) {
    throw new InputError(`No marker is left to choose from: ${dropped}. Loosen those filters.`);
  }
  if (dropped)
    notes.push(
      `The filters leave ${counted(candidates.length, 'candidate')}; left out are ${dropped}.`,
    );
  checkValues(library, given, candidates, notes);

  const model = chooseModel(library, given, notes);
  const linkage =
    model === 'linkage' ? planLinkage(library, given, layouts, candidates, notes) : null;
  const panelSize = expectedPanelSize(library, given, candidates);
  const meanGap = deriveRadius(line.layouts, panelSize);
  const radius =
    given.radius ??
    (model === 'spacing'
      ? (given.spacing ?? defaultSpacing(library, line, candidates, meanGap, panelSize))
      : meanGap);
  const settings = {
    ...given,
    ...linkage?.resolved,
    model,
    radius,
    spacing: given.spacing ?? radius,
  };
  return {
    settings,
    layouts,
    line,
    verdicts,
    filters,
    candidates: admitted ? candidateRows(verdicts, [...forced, ...admitted]) : candidates,
    forced,
    existing,
    linkage,
    notes,
  };
}

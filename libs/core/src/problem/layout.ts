import type { Library } from '../library/library';
import { parseRegion } from '../settings/regions';
import { SettingError, type Settings } from '../settings/settings';
import { listed } from '../util/wording';
import { ContigLookup } from './contig-lookup';
import type { Span } from './problem';
import type { WeightedStretch } from './weight-profile';

/** The bases of one contig that coverage counts. */
export interface ContigLayout {
  spans: Span[];
  /** The spans, cut wherever the prior weight changes. */
  stretches: WeightedStretch[];
  circular: boolean;
}

function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const { from, to } of spans.toSorted((first, second) => first.from - second.from)) {
    const last = merged.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else merged.push({ from, to });
  }
  return merged;
}

/** Where weighted regions overlap, the largest weight holds. */
function weighSpans(spans: Span[], weights: WeightedStretch[], onOverlap: () => void) {
  const waiting = weights.toSorted((first, second) => second.from - first.from);
  const stretches: WeightedStretch[] = [];
  let open: WeightedStretch[] = [];
  for (const span of spans) {
    for (let from = span.from; from <= span.to;) {
      while ((waiting.at(-1)?.from ?? Infinity) <= from) open.push(...waiting.splice(-1));
      open = open.filter((region) => region.to >= from);
      const weight =
        open.length > 0 ? open.reduce((most, region) => Math.max(most, region.weight), 0) : 1;
      if (open.some((region) => region.weight !== weight)) onOverlap();
      const nextStart = waiting.at(-1)?.from ?? Infinity;
      const to = open.reduce(
        (end, region) => Math.min(end, region.to),
        Math.min(span.to, nextStart - 1),
      );
      stretches.push({ from, to, weight });
      from = to + 1;
    }
  }
  return stretches;
}

function givenLengths(library: Library, settings: Settings, lookup: ContigLookup, notes: string[]) {
  const lengths = new Map<number, number>();
  const unmatched: string[] = [];
  for (const { contig, length } of settings.contigLengths ?? []) {
    const index = lookup.find(contig);
    if (index === undefined) {
      unmatched.push(contig);
      continue;
    }
    const lastPosition = library.position[library.contigs[index].endRow - 1];
    if (lastPosition > length) {
      throw new SettingError(
        'contigLengths',
        `gives contig ${contig} ${length} bases, but it has a marker at ${lastPosition}; check that both are from one genome build`,
      );
    }
    lengths.set(index, length);
  }
  if (unmatched.length > 0) {
    notes.push(
      `These contigs have a length but no markers, and do not count: ${listed(unmatched)}.`,
    );
  }
  return lengths;
}

/** One layout for each contig of the library. */
export function layOutContigs(
  library: Library,
  settings: Settings,
  notes: string[],
): ContigLayout[] {
  const lookup = new ContigLookup(library);
  const lengths = givenLengths(library, settings, lookup, notes);

  const regions = library.contigs.map((): Span[] => []);
  for (const region of (settings.regions ?? []).map(parseRegion)) {
    if (region) regions[lookup.require(region.contig, 'regions')].push(region);
  }

  const circular = new Set(
    (settings.circular ?? []).map((name) => lookup.require(name, 'circular')),
  );
  for (const index of circular) {
    const { name } = library.contigs[index];
    if (!lengths.has(index)) {
      throw new SettingError('circular', `names contig ${name}, which needs a contig length too`);
    }
    if (regions[index].length > 0) {
      throw new SettingError(
        'circular',
        `names contig ${name}, which a region cuts open; drop one of the two`,
      );
    }
  }

  const weights = library.contigs.map((): WeightedStretch[] => []);
  const unmatched = new Set<string>();
  for (const region of settings.weights ?? []) {
    const index = lookup.find(region.contig);
    if (index === undefined) unmatched.add(region.contig);
    else weights[index].push(region);
  }
  if (unmatched.size > 0) {
    notes.push(`The weights name contigs that the library lacks: ${listed([...unmatched])}.`);
  }

  let weightsOverlap = false;
  const layouts = library.contigs.map(({ firstRow, endRow }, index) => {
    const length = lengths.get(index);
    const whole = length
      ? { from: 1, to: length }
      : { from: library.position[firstRow], to: library.position[endRow - 1] };
    const spans = settings.regions?.length ? mergeSpans(regions[index]) : [whole];
    const stretches = weighSpans(spans, weights[index], () => (weightsOverlap = true));
    return { spans, stretches, circular: circular.has(index) && spans.length > 0 };
  });
  if (weightsOverlap) notes.push('Some weighted regions overlap; there the largest weight holds.');
  return layouts;
}

import type { Library } from '../library/library';
import { markerCost, markerQuality } from '../library/marker-values';
import { firstAtLeast } from '../util/search';
import type { ContigLayout } from './layout';
import type { Plan } from './plan';
import type { Locus, Span } from './problem';
import { RuleCompiler } from './rules';
import { weightProfile, type WeightedStretch } from './weight-profile';

interface ContigCandidates {
  layout: ContigLayout;
  rows: Uint32Array;
}

/** Small contigs share a locus up to this many candidates: 50,000 scaffolds must not be 50,000 jobs. */
export const SHARED_LOCUS_SIZE = 1000;

function groupContigs(library: Library, plan: Plan): ContigCandidates[][] {
  const groups: ContigCandidates[][] = [];
  let room = 0;
  library.contigs.forEach(({ firstRow, endRow }, index) => {
    const { candidates } = plan;
    const rows = candidates.subarray(
      firstAtLeast(candidates, firstRow),
      firstAtLeast(candidates, endRow),
    );
    if (rows.length === 0) return;
    const layout = plan.layouts[index];
    if (layout.circular || rows.length > room) {
      groups.push([]);
      room = layout.circular ? 0 : SHARED_LOCUS_SIZE;
    }
    groups[groups.length - 1].push({ layout, rows });
    room -= rows.length;
  });
  return groups;
}

/** Cuts a span at every gap above the limit; a cut side ends at its outermost candidate. */
function splitSpan(span: Span, position: Float64Array, gapLimit: number): Span[] {
  const first = firstAtLeast(position, span.from);
  const end = firstAtLeast(position, span.to + 1);
  const parts: Span[] = [];
  let from = position[first] - span.from < gapLimit ? span.from : position[first];
  for (let i = first; i < end; i++) {
    const right = i + 1 < end ? position[i + 1] : span.to + 1;
    if (right - position[i] > gapLimit) {
      parts.push({ from, to: position[i] });
      from = right;
    } else if (i + 1 === end) parts.push({ from, to: span.to });
  }
  return parts;
}

function shifted<Stretch extends Span>(stretches: readonly Stretch[], by: number): Stretch[] {
  return stretches.map((stretch) => ({ ...stretch, from: stretch.from + by, to: stretch.to + by }));
}

function buildLocus(
  library: Library,
  plan: Plan,
  group: ContigCandidates[],
  gapLimit?: number,
): Locus {
  const { radius, minSpacing = 0, maxGap, plateSize } = plan.settings;
  const count = group.reduce((sum, contig) => sum + contig.rows.length, 0);
  const rows = new Uint32Array(count);
  const [position, quality, cost] = [1, 2, 3].map(() => new Float64Array(count));
  const spans: Span[] = [];
  const stretches: WeightedStretch[] = [];

  let [next, origin] = [0, 1];
  for (const { layout, rows: contigRows } of group) {
    const from = Math.min(library.position[contigRows[0]], layout.spans[0]?.from ?? Infinity);
    const shift = origin - from;
    for (let i = 0; i < contigRows.length; i++, next++) {
      const row = (rows[next] = contigRows[i]);
      position[next] = library.position[row] + shift;
      quality[next] = markerQuality(library, plan.settings.quality, row) || 0;
      // With plates a marker costs a well, and the front is priced afterwards.
      cost[next] = plateSize ? 1 : markerCost(library, row);
    }
    for (const span of shifted(layout.spans, shift)) spans.push(span);
    for (const stretch of shifted(layout.stretches, shift)) stretches.push(stretch);
    origin =
      Math.max(position[next - 1], spans.at(-1)?.to ?? 0) + Math.max(2 * radius, minSpacing) + 1;
  }

  const rules = new RuleCompiler(position);
  if (plan.forced.size > 0)
    rows.forEach((row, i) => plan.forced.has(row) && rules.requireOneOf(i, i));
  if (maxGap) for (const span of spans) rules.limitGaps(span, maxGap);
  const parts = gapLimit ? spans.flatMap((span) => splitSpan(span, position, gapLimit)) : spans;
  for (const part of gapLimit ? parts : []) {
    rules.requireOneIn(part);
    rules.limitGaps(part, gapLimit ?? Infinity);
  }

  const length = group[0].layout.circular ? spans[0].to : 0;
  return {
    rows,
    position,
    quality,
    cost,
    ...rules.finish(minSpacing),
    spans: parts,
    weight: weightProfile(
      length ? [-length, 0, length].flatMap((by) => shifted(stretches, by)) : stretches,
    ),
    radius,
    circle: length ? { length, minSpacing, maxGap: maxGap ?? Infinity } : null,
  };
}

/** `gapLimit` is the model's own: spans are split where the candidates cannot keep it. */
export function buildLoci(library: Library, plan: Plan, gapLimit?: number): Locus[] {
  return groupContigs(library, plan).map((group) => buildLocus(library, plan, group, gapLimit));
}

import { firstAtLeast } from '@snpfront/core';
import type { Genome, Stretch } from './genome';

/** The stretches that count: each contig from its first marker to its last, or the given regions. */
export function spansOf(genome: Genome, regions: readonly Stretch[]): Stretch[] {
  const { contigs, place } = genome;
  const asked = regions.length > 0 ? regions : contigs;
  const spans: Stretch[] = [];
  for (const region of asked.toSorted((first, second) => first.start - second.start)) {
    const { firstRow, endRow } = genome.contigAt(region.start);
    const start = Math.max(region.start, place[firstRow]);
    const end = Math.min(region.end, place[endRow - 1]);
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) spans.push({ start, end });
  }
  return spans;
}

/** The longest stretches of the spans that hold none of the rising `chosen` places, longest first. */
export function worstGaps(
  spans: readonly Stretch[],
  chosen: Float64Array,
  most: number,
): Stretch[] {
  const worst: Stretch[] = [];
  const lengthOf = ({ start, end }: Stretch) => end - start;
  function consider(start: number, end: number): void {
    if (end - start <= (worst.length < most ? 0 : lengthOf(worst[most - 1]))) return;
    worst.push({ start, end });
    worst.sort((first, second) => lengthOf(second) - lengthOf(first)).splice(most);
  }
  for (const { start, end } of spans) {
    let previous = start;
    for (let i = firstAtLeast(chosen, start); i < chosen.length && chosen[i] < end; i++) {
      consider(previous, chosen[i]);
      previous = chosen[i];
    }
    consider(previous, end);
  }
  return worst;
}

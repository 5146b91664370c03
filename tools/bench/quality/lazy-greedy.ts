import type { Candidate } from './candidates';

const SAMPLES_PER_RADIUS = 128;

/** The baseline: candidates in the order in which each adds most coverage. It shares no solver code. */
export function lazyGreedy(
  candidates: readonly Candidate[],
  radius: number,
  count: number,
): Candidate[] {
  const step = radius / SAMPLES_PER_RADIUS;
  const missByContig = new Map<string, Float64Array>();
  const taken = new Set<string>();

  function visit({ contig, position, quality, from, to }: Candidate, take: boolean): number {
    const miss =
      missByContig.get(contig) ?? new Float64Array(Math.floor((to - from) / step) + 1).fill(1);
    missByContig.set(contig, miss);
    const at = (position - from) / step;
    let gain = 0;
    for (
      let i = Math.max(0, Math.ceil(at - SAMPLES_PER_RADIUS));
      i < Math.min(miss.length, at + SAMPLES_PER_RADIUS);
      i++
    ) {
      const detect = quality * (1 - Math.abs(i - at) / SAMPLES_PER_RADIUS);
      gain += miss[i] * detect;
      if (take) miss[i] *= 1 - detect;
    }
    // Rounded, so that equal gains tie and are taken from left to right, which packs best.
    return Math.round(gain * 1e9);
  }

  const queue = candidates.map((candidate, index) => ({
    candidate,
    index,
    gain: visit(candidate, false),
  }));
  type Entry = (typeof queue)[number];
  const order = (first: Entry, second: Entry) =>
    first.gain - second.gain || second.index - first.index;
  queue.sort(order);
  const chosen: Candidate[] = [];
  for (let entry = queue.pop(); entry && chosen.length < count; entry = queue.pop()) {
    const place = `${entry.candidate.contig}:${entry.candidate.position}`;
    if (taken.has(place)) continue;
    entry.gain = visit(entry.candidate, false);
    let [low, high] = [0, queue.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (order(queue[middle], entry) < 0) low = middle + 1;
      else high = middle;
    }
    if (low < queue.length) queue.splice(low, 0, entry);
    else {
      visit(entry.candidate, true);
      taken.add(place);
      chosen.push(entry.candidate);
    }
  }
  return chosen;
}

import { START, type Chain } from '../../problem/problem';
import { mayFollow, mayWrap } from '../../problem/rules';
import type { TentSums } from './tent-sums';

/** Running totals along a chain: entry i is for its first i markers. */
function runningTotals(sums: TentSums, chain: Chain, byCost: boolean) {
  const size = new Float64Array(chain.length + 1);
  const gain = new Float64Array(chain.length + 1);
  const overlap = new Float64Array(chain.length + 1);
  for (let i = 0; i < chain.length; i++) {
    overlap[i] = i > 0 ? sums.overlap(chain[i - 1], chain[i]) : 0;
    size[i + 1] = size[i] + (byCost ? sums.locus.cost[chain[i]] : 1);
    gain[i + 1] = gain[i] + sums.alone[chain[i]] - overlap[i];
  }
  return { chain, size, gain, overlap };
}

/**
 * The best chain that starts as one of two chains and ends as the other, with exactly `room` markers
 * or, `byCost`, at most that cost. On a line, every count between the two has one within the rules.
 */
export function splice(
  sums: TentSums,
  one: Chain,
  other: Chain,
  room: number,
  byCost: boolean,
): Chain | null {
  const { locus } = sums;
  const both = [runningTotals(sums, one, byCost), runningTotals(sums, other, byCost)];
  let best = null;
  for (const [head, tail] of [both, both.toReversed()]) {
    const tailLength = tail.chain.length;
    for (let kept = 0, skipped = 0; kept <= head.chain.length && head.size[kept] <= room; kept++) {
      const previous = kept > 0 ? head.chain[kept - 1] : START;
      const sizeFrom = (from: number) => head.size[kept] + tail.size[tailLength] - tail.size[from];
      while (
        skipped < tailLength &&
        (sizeFrom(skipped) > room || locus.latest[tail.chain[skipped]] < previous)
      )
        skipped++;

      const hasTail = skipped < tailLength;
      const next = hasTail ? tail.chain[skipped] : locus.position.length;
      if (!mayFollow(locus, previous, next) || (!byCost && sizeFrom(skipped) !== room)) continue;
      const isEmpty = kept === 0 && !hasTail;
      if (
        !isEmpty &&
        !mayWrap(
          locus,
          kept > 0 ? head.chain[0] : next,
          hasTail ? tail.chain[tailLength - 1] : previous,
        )
      )
        continue;

      const seam = kept > 0 && hasTail ? sums.overlap(previous, next) : 0;
      const gain =
        head.gain[kept] + tail.gain[tailLength] - tail.gain[skipped] + tail.overlap[skipped] - seam;
      if (!best || gain > best.gain)
        best = { gain, head: head.chain.subarray(0, kept), tail: tail.chain.subarray(skipped) };
    }
  }
  if (!best) return null;
  const chain = new Uint32Array(best.head.length + best.tail.length);
  chain.set(best.head);
  chain.set(best.tail, best.head.length);
  return chain;
}

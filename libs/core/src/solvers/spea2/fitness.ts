import { firstAtLeast } from '../../util/search';

/** What selection sees of a solution. Both objectives are the lower the better. */
export interface Point {
  readonly first: number;
  readonly second: number;
  /** 0 for a feasible solution. */
  readonly violation: number;
}

/** The order that `rawFitness` needs: no point dominates one before it. */
export function byDominance(left: Point, right: Point): number {
  return left.violation - right.violation || left.first - right.first || left.second - right.second;
}

/**
 * For each point, the summed `values` of the points met earlier, going by `direction`, whose rank is
 * at most its own; equal points do not count each other. A Fenwick tree makes it O(n log n).
 */
function sumEarlier(
  points: readonly Point[],
  ranks: Int32Array,
  direction: 1 | -1,
  values?: Float64Array,
) {
  const count = ranks.length;
  const [tree, sums] = [new Float64Array(count + 1), new Float64Array(count)];
  const start = direction > 0 ? 0 : count - 1;
  for (let i = start; i >= 0 && i < count; i += direction) {
    if (i !== start && byDominance(points[i], points[i - direction]) === 0)
      sums[i] = sums[i - direction];
    else for (let node = ranks[i] + 1; node > 0; node -= node & -node) sums[i] += tree[node];
    for (let node = ranks[i] + 1; node <= count; node += node & -node)
      tree[node] += values ? values[i] : 1;
  }
  return sums;
}

/**
 * The summed strength of each point's dominators, a strength being how many points one dominates.
 * A smaller violation dominates a larger; objectives decide only between feasible points.
 */
export function rawFitness(sorted: readonly Point[]): Float64Array {
  const count = sorted.length;
  const feasible = sorted.findLastIndex((point) => point.violation === 0) + 1;
  const seconds = new Float64Array(feasible);
  for (let i = 0; i < feasible; i++) seconds[i] = sorted[i].second;
  seconds.sort();
  const ranks = new Int32Array(feasible);
  for (let i = 0; i < feasible; i++) ranks[i] = firstAtLeast(seconds, sorted[i].second);

  const reversedRanks = ranks.map((rank) => feasible - 1 - rank);
  const strength = sumEarlier(sorted, reversedRanks, -1).map(
    (dominated) => dominated + count - feasible,
  );
  const raw = new Float64Array(count);
  raw.set(sumEarlier(sorted, ranks, 1, strength));

  let strengthBefore = strength.reduce((sum, value) => sum + value, 0);
  for (let from = feasible, to = from; from < count; from = to) {
    while (to < count && sorted[to].violation === sorted[from].violation) to++;
    raw.fill(strengthBefore, from, to);
    strengthBefore += (to - from) * (count - to);
  }
  return raw;
}

import type { Chain, Locus } from '../../../problem/problem';

/** Poorer candidates get next to nothing: 10% less quality leaves 4% of the share. */
const QUALITY_POWER = 30;

/**
 * Fractions of candidates that add up to about a chain: each of its markers is shared among the
 * equally good candidates toward its neighbours. The relaxation's optimum is as smooth as this,
 * and takes many sweeps to reach from whole markers.
 */
export function spreadShares(
  { position, quality, cost, radius }: Locus,
  chain: Chain,
): Float64Array {
  const share = new Float64Array(position.length);
  const part = new Float64Array(position.length);
  const last = position.length - 1;
  chain.forEach((marker, index) => {
    const at = position[marker];
    const back = Math.min(radius, index > 0 ? at - position[chain[index - 1]] : radius);
    const on = Math.min(
      radius,
      index + 1 < chain.length ? position[chain[index + 1]] - at : radius,
    );
    let from = marker;
    while (from > 0 && position[from - 1] > at - back) from--;
    let [to, total] = [from, 0];
    for (; to <= last && position[to] < at + on; to++) {
      const nearness = 1 - (to < marker ? (at - position[to]) / back : (position[to] - at) / on);
      const room =
        Math.min(radius, position[Math.min(last, to + 1)] - position[Math.max(0, to - 1)]) + 1;
      const merit = (quality[to] * cost[marker]) / (quality[marker] * cost[to]);
      total += part[to] = nearness * room * (merit < 1 ? merit ** QUALITY_POWER : 1);
    }
    for (let i = from; i < to; i++) share[i] = Math.min(1, share[i] + part[i] / total);
  });
  return share;
}

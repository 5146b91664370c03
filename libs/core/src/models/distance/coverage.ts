import type { Chain, Locus } from '../../problem/problem';
import { stepAt, type WeightProfile } from '../../problem/weight-profile';

/** Markers by rising position. */
export interface Tents {
  position: Float64Array;
  quality: Float64Array;
  count: number;
}

/** Above five markers the three-node rule is not exact; this keeps its error under 1e-8 a base. */
const MOST_SLOPE_PER_PIECE = 0.5;

/** The chance that the markers `from .. to` all miss the point `at`. */
function missAt(tents: Tents, from: number, to: number, at: number, slope: number): number {
  let miss = 1;
  for (let i = from; i < to && miss > 1e-15; i++) {
    miss *= 1 - tents.quality[i] * (1 - Math.abs(at - tents.position[i]) * slope);
  }
  return miss;
}

/**
 * The summed miss chance over `size` bases around `middle`, where it is one polynomial. Gauss rules
 * for sums over integers need two nodes up to degree 3, and three up to degree 5.
 */
function missOver(
  tents: Tents,
  from: number,
  to: number,
  middle: number,
  size: number,
  slope: number,
): number {
  if (to - from === 1 || size === 1) return size * missAt(tents, from, to, middle, slope);
  const variance = (size * size - 1) / 12;
  const twoNodes = to - from <= 3 || size === 2;
  const offsetSquared = twoNodes ? variance : (3 * size * size - 7) / 20;
  const offset = Math.sqrt(offsetSquared);
  const outer =
    (missAt(tents, from, to, middle - offset, slope) +
      missAt(tents, from, to, middle + offset, slope)) /
    2;
  if (twoNodes) return size * outer;
  const outerShare = variance / offsetSquared;
  return size * (outerShare * outer + (1 - outerShare) * missAt(tents, from, to, middle, slope));
}

/**
 * The weighted sum of coverage over the bases `first ..= last`, without visiting them: between two
 * bends or weight steps it is a polynomial. A marker sees `reachBack` bases behind and `reachOn` ahead.
 */
export function sumCoverage(
  tents: Tents,
  weight: WeightProfile,
  radius: number,
  first: number,
  last: number,
  reachBack = radius - 1,
  reachOn = radius - 1,
): number {
  const { position, count } = tents;
  const slope = 1 / radius;
  let [left, peaked, entered] = [0, 0, 0];
  let step = stepAt(weight, first);
  let sum = 0;
  for (let base = first; base <= last && left < count;) {
    while (entered < count && position[entered] - reachBack <= base) entered++;
    while (peaked < entered && position[peaked] <= base) peaked++;
    while (left < entered && position[left] + reachOn < base) left++;
    while (weight.starts[step + 1] <= base) step++;

    let end = Math.min(last + 1, weight.starts[step + 1]);
    if (entered < count) end = Math.min(end, position[entered] - reachBack);
    const degree = entered - left;
    if (degree > 0) {
      end = Math.min(end, position[left] + reachOn + 1);
      if (peaked < entered) end = Math.min(end, position[peaked]);
      if (degree > 5)
        end = Math.min(end, base + Math.ceil((MOST_SLOPE_PER_PIECE * radius) / degree));
      const size = end - base;
      sum +=
        weight.values[step] *
        (size - missOver(tents, left, entered, base + (size - 1) / 2, size, slope));
    }
    base = end;
  }
  return sum;
}

/** The prior weight that a chain covers: its locus's part of the numerator of coverage. */
export function coveredWeight(locus: Locus, chain: Chain): number {
  if (chain.length === 0) return 0;
  const { radius, weight, circle } = locus;
  // On a circle each marker also stands one turn before and one turn after.
  const turns = circle ? [-circle.length, 0, circle.length] : [0];
  const count = chain.length * turns.length;
  const tents = { position: new Float64Array(count), quality: new Float64Array(count), count };
  turns.forEach((shift, turn) => {
    for (let i = 0, to = turn * chain.length; i < chain.length; i++, to++) {
      tents.position[to] = locus.position[chain[i]] + shift;
      tents.quality[to] = locus.quality[chain[i]];
    }
  });
  if (!circle)
    return sumCoverage(
      tents,
      weight,
      radius,
      tents.position[0] - radius,
      tents.position[count - 1] + radius,
    );
  const reachBack = Math.min(radius - 1, Math.floor((circle.length - 1) / 2));
  const reachOn = Math.min(radius - 1, Math.floor(circle.length / 2));
  return sumCoverage(tents, weight, radius, 1, circle.length, reachBack, reachOn);
}

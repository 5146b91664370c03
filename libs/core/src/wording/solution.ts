import type { Score } from '../results';
import { formatDistance } from '../settings/distances';
import { formatCount, formatGap, formatNumber, formatPercent } from './numbers';

/** A score, from the optimizer or from the API, which has null for what is absent. */
type AnyScore = Pick<Score, 'markerCount' | 'cost' | 'coverage' | 'upperBound'> & {
  spacingDeviation?: number | null;
  meanQuality?: number | null;
};

/** Sums of doubles differ by this much on rounding alone. */
const ROUNDING_NOISE = 1e-12;

/** The most that the solution can be below the best, as a share of the best; null without a proof. */
export function gapOf({ coverage, upperBound }: AnyScore): number | null {
  if (upperBound === null) return null;
  const gap = upperBound > 0 ? (upperBound - coverage) / upperBound : 0;
  return gap > ROUNDING_NOISE ? gap : 0;
}

export function describeSolution(score: AnyScore, along?: 'bases' | 'map'): string {
  const { markerCount, cost, coverage, spacingDeviation, meanQuality } = score;
  const markers = formatCount(markerCount, 'marker');
  if (spacingDeviation != null) {
    return `${markers}, mean quality ${(meanQuality ?? 0).toFixed(4)}, with gaps that stray from the ideal by ${formatDistance(Math.sqrt(spacingDeviation), along)} (root mean square).`;
  }
  const price = cost === markerCount ? '' : ` at a cost of ${formatNumber(cost)}`;
  const facts = `${markers}${price}, coverage ${formatPercent(coverage)}`;
  const gap = gapOf(score);
  if (gap === null) return `${facts}. There is no proof of how near the best possible this is.`;
  const standing =
    gap === 0 ? 'the best possible' : `at most ${formatGap(gap)} below the best possible`;
  return `${facts}, ${standing} under this model.`;
}

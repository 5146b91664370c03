import { formatCount, formatGap, formatNumber, formatPercent } from '../../text/numbers';
import { objectivesOf, type Point } from '../front/objectives';

/** Sums of doubles differ by this much on rounding alone. */
const ROUNDING_NOISE = 1e-12;

/** The most that the solution can be below the best, as a share of the best; null without a proof. */
export function gapOf({ coverage, upperBound }: Point): number | null {
  if (upperBound === null) return null;
  const gap = upperBound > 0 ? (upperBound - coverage) / upperBound : 0;
  return gap > ROUNDING_NOISE ? gap : 0;
}

export function describeSolution(point: Point): string {
  const markers = formatCount(point.markerCount, 'marker');
  const { across, up, hasCeiling } = objectivesOf([point]);
  if (!hasCeiling) {
    return `${markers}, mean quality ${up.format(up.of(point))}, with gaps that stray from the ideal by ${across.format(across.of(point))} (root mean square).`;
  }
  const cost = point.cost === point.markerCount ? '' : ` at a cost of ${formatNumber(point.cost)}`;
  const facts = `${markers}${cost}, coverage ${formatPercent(point.coverage)}`;
  const gap = gapOf(point);
  if (gap === null) return `${facts}. There is no proof of how near the best possible this is.`;
  const standing =
    gap === 0 ? 'the best possible' : `at most ${formatGap(gap)} below the best possible`;
  return `${facts}, ${standing} under this model.`;
}

import { Predictor } from './coverage';
import { tagValue, type Scoring } from './scoring';

export interface PathTask {
  scoring: Scoring;
  /** Sites in the order chosen. */
  order: Int32Array;
  /** Rising lengths of `order`. */
  sizes: readonly number[];
  /** The targets to judge. */
  from: number;
  to: number;
}

/**
 * What some targets add to the coverage of each of several nested selections. A target is judged
 * again only when its best markers change, which is far quicker than scoring each selection afresh.
 */
export function pathCoverageTask({ scoring, order, sizes, from, to }: PathTask): Float64Array {
  const {
    reach: { first, end, origin },
    quality,
  } = scoring;
  const coverages = new Float64Array(sizes.length);
  const predictor = new Predictor(scoring);
  for (const { band, weight } of scoring.layers) {
    const best = Array.from({ length: to - from }, () => predictor.newList());
    const values = new Float64Array(to - from);
    const bars = new Float64Array(to - from).fill(Number.MIN_VALUE);
    const isStale = new Uint8Array(to - from);
    for (let point = 0, step = 0; point < sizes.length; point++) {
      for (; step < sizes[point]; step++) {
        const site = order[step];
        if (site < first[from] || site >= end[to - 1]) continue;
        const count = Math.min(to, end[site]) - from;
        const at = origin[site] + from;
        for (let i = Math.max(0, first[site] - from); i < count; i++) {
          const strength = quality[site] * tagValue(scoring, band[at + i]);
          if (strength < bars[i]) continue;
          best[i].offer(site, strength);
          bars[i] = Math.max(bars[i], best[i].bar);
          isStale[i] = 1;
        }
      }
      for (let i = 0; i < values.length; i++) {
        if (isStale[i] && weight[from + i] > 0)
          values[i] = predictor.value(band, from + i, best[i]);
        coverages[point] += weight[from + i] * values[i];
      }
      isStale.fill(0);
    }
  }
  return coverages;
}

import { squared } from '../data/band';
import { ONE } from '../data/correlator';
import { LEAST_OWN_VARIANCE, Regression } from '../regression';
import type { Layer, Scoring } from '../scoring';
import type { Gains } from './gains';
import { IndexSet } from './index-set';

const NEGLIGIBLE_COEFFICIENT = 0.02;

/**
 * Estimated gains under the multi-marker score: what the chosen sites leave unexplained of a site,
 * and how much of each target that remainder explains. One regression then serves all targets.
 */
export class RegressionGains implements Gains {
  work = 0;
  private readonly chosen: IndexSet;
  private readonly regression: Regression;
  private readonly remainder: Float64Array;

  constructor(private readonly scoring: Scoring) {
    this.chosen = new IndexSet(scoring.quality.length);
    this.regression = new Regression(scoring);
    this.remainder = new Float64Array(scoring.quality.length);
  }

  toggle(site: number): void {
    this.chosen.toggle(site);
  }

  gain(site: number): number {
    let sum = 0;
    if (this.scoring.quality[site] === 0) return sum;
    for (const layer of this.scoring.layers) sum += this.gainIn(layer, site);
    return sum;
  }

  private gainIn({ band, weight }: Layer, site: number): number {
    const { chosen, regression, remainder } = this;
    const {
      reach: { first, end, origin },
      quality,
    } = this.scoring;
    const { predictors, coefficients } = regression;
    const from = first[site];
    const to = end[site];
    const own = origin[site];
    predictors.clear();
    for (let other = chosen.next(from, to); other < to; other = chosen.next(other + 1, to)) {
      predictors.offer(other, quality[other] * squared(band[own + other]));
    }
    const variance = 1 / quality[site] - regression.explain(band, site);
    regression.solve();

    remainder.set(band.subarray(own + from, own + to), from);
    for (let i = 0; i < predictors.count; i++) {
      const coefficient = coefficients[i];
      if (Math.abs(coefficient) < NEGLIGIBLE_COEFFICIENT) continue;
      const predictor = predictors.sites[i];
      const at = origin[predictor];
      const high = Math.min(to, end[predictor]);
      for (let target = Math.max(from, first[predictor]); target < high; target++) {
        remainder[target] -= coefficient * band[at + target];
      }
      this.work += to - from;
    }
    let sum = 0;
    for (let target = from; target < to; target++)
      sum += weight[target] * remainder[target] * remainder[target];
    this.work += 2 * (to - from) + 400;
    return sum / (ONE * ONE * Math.max(LEAST_OWN_VARIANCE, variance));
  }
}

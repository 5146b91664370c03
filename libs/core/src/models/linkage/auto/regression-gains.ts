import { squared } from '../data/band';
import { ONE } from '../data/correlator';
import { newKernel, reserve } from '../kernel';
import { LEAST_OWN_VARIANCE, PREDICTORS, Regression } from '../regression';
import { Strongest, type Scoring } from '../scoring';
import type { Gains } from './gains';
import { IndexSet } from './index-set';

const NEGLIGIBLE_COEFFICIENT = 0.02;
const PADDING = 4;

/**
 * Estimated gains under the multi-marker score: what the chosen sites leave unexplained of a site,
 * and how much of each target that remainder explains. One regression then serves all targets.
 */
export class RegressionGains implements Gains {
  work = 0;
  private readonly chosen: IndexSet;
  private readonly regression: Regression;
  private readonly predictors = new Strongest(PREDICTORS);
  /** Its memory holds the remainder, then one site's correlations, then each layer's weights. */
  private readonly kernel = newKernel();
  private readonly correlations: Int16Array;
  private readonly correlationsAt: number;
  private readonly weightsAt: number[];

  constructor(private readonly scoring: Scoring) {
    const { quality, layers } = scoring;
    this.chosen = new IndexSet(quality.length);
    this.regression = new Regression(scoring);
    const stride = 4 * (quality.length + PADDING);
    const memory = reserve(this.kernel, (2 + layers.length) * stride);
    this.correlationsAt = stride;
    this.correlations = new Int16Array(memory, stride, quality.length + PADDING);
    this.weightsAt = layers.map((_, layer) => (2 + layer) * stride);
    layers.forEach(({ weight }, layer) =>
      new Float32Array(memory, this.weightsAt[layer]).set(weight),
    );
  }

  toggle(site: number): void {
    this.chosen.toggle(site);
  }

  gain(site: number): number {
    let sum = 0;
    if (this.scoring.quality[site] === 0) return sum;
    for (let layer = 0; layer < this.weightsAt.length; layer++) sum += this.gainIn(layer, site);
    return sum;
  }

  private gainIn(layer: number, site: number): number {
    const { chosen, regression, predictors } = this;
    const { reach, quality, layers } = this.scoring;
    const { band } = layers[layer];
    const from = reach.first[site];
    const to = reach.end[site];
    predictors.clear();
    for (let other = chosen.next(from, to); other < to; other = chosen.next(other + 1, to)) {
      predictors.offer(other, quality[other] * squared(band[reach.origin[site] + other]));
      this.work += 8;
    }
    const variance = 1 / quality[site] - regression.explain(band, site, predictors);
    const coefficients = regression.solve(predictors.count);

    this.subtract(band, site, from, to, -1);
    for (let i = 0; i < predictors.count; i++) {
      if (Math.abs(coefficients[i]) < NEGLIGIBLE_COEFFICIENT) continue;
      this.subtract(band, predictors.sites[i], from, to, coefficients[i]);
    }
    const sum = this.kernel.drainSquares(0, this.weightsAt[layer] + 4 * from, to - from);
    return sum / (ONE * ONE * Math.max(LEAST_OWN_VARIANCE, variance));
  }

  /** Takes a site's correlations from the remainder, which holds the targets `from .. to`. */
  private subtract(
    band: Int16Array,
    site: number,
    from: number,
    to: number,
    coefficient: number,
  ): void {
    const { correlations } = this;
    const { first, end, origin } = this.scoring.reach;
    const low = Math.max(from, first[site]);
    const count = Math.min(to, end[site]) - low;
    correlations.set(band.subarray(origin[site] + low, origin[site] + low + count));
    for (let i = 0; i < PADDING; i++) correlations[count + i] = 0;
    this.kernel.subtract(4 * (low - from), this.correlationsAt, count, coefficient);
    this.work += 120 + (count >> 2);
  }
}

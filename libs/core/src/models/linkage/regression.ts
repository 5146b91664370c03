import { ONE } from './data/correlator';
import type { Scoring, Strongest } from './scoring';

/** A target is predicted from at most this many chosen markers: those that correlate best with it. */
export const PREDICTORS = 8;

/** The length of a saved regression. */
export const SAVED_NUMBERS = 1 + (PREDICTORS * (PREDICTORS + 3)) / 2;

/** A predictor with less variance of its own repeats the others, and would only magnify noise. */
export const LEAST_OWN_VARIANCE = 0.01;

/**
 * Regresses one site on a few others by Cholesky factors. An assay that works with chance q has
 * variance 1/q, so that alone it explains q·r².
 */
export class Regression {
  private readonly coefficients = new Float64Array(PREDICTORS);
  private readonly factor = new Float64Array(PREDICTORS * PREDICTORS);
  private readonly inversePivot = new Float64Array(PREDICTORS);
  private readonly projection = new Float64Array(PREDICTORS);

  constructor(private readonly scoring: Scoring) {}

  /** The share of the site's variance that the predictors explain. */
  explain(band: Int16Array, site: number, { sites, count }: Strongest): number {
    const { factor, inversePivot, projection } = this;
    const {
      reach: { first, end, origin },
      quality,
    } = this.scoring;
    let explained = 0;
    for (let i = 0; i < count; i++) {
      const predictor = sites[i];
      const row = i * PREDICTORS;
      let variance = 1 / quality[predictor];
      let covariance = band[origin[site] + predictor] * (1 / ONE);
      for (let j = 0; j < i; j++) {
        const other = sites[j];
        const isLinked = other >= first[predictor] && other < end[predictor];
        let entry = isLinked ? band[origin[predictor] + other] * (1 / ONE) : 0;
        for (let k = 0; k < j; k++) entry -= factor[row + k] * factor[j * PREDICTORS + k];
        factor[row + j] = entry *= inversePivot[j];
        variance -= entry * entry;
        covariance -= entry * projection[j];
      }
      // With missing calls each pair has its own samples, and the correlations may contradict each other.
      const isSound =
        variance >= LEAST_OWN_VARIANCE &&
        covariance * covariance <= variance * (1 + 1e-9 - explained);
      inversePivot[i] = isSound ? 1 / Math.sqrt(variance) : 0;
      projection[i] = covariance * inversePivot[i];
      explained += projection[i] * projection[i];
    }
    return Math.min(1, explained);
  }

  /** Writes the variance left, and then each predictor's factors, inverse pivot and projection. */
  save(numbers: Float32Array, at: number, explained: number, count: number): void {
    numbers[at++] = 1 - explained;
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < i; j++) numbers[at++] = this.factor[i * PREDICTORS + j];
      numbers[at++] = this.inversePivot[i];
      numbers[at++] = this.projection[i];
    }
  }

  /** The coefficients of the `count` predictors of the site explained last. */
  private solve(count: number): Float64Array {
    const { factor, coefficients } = this;
    for (let i = count - 1; i >= 0; i--) {
      let value = this.projection[i];
      for (let j = i + 1; j < count; j++) value -= factor[j * PREDICTORS + i] * coefficients[j];
      coefficients[i] = value * this.inversePivot[i];
    }
    return coefficients;
  }

  /** What the same coefficients explain under other samples' correlations. */
  explainIn(band: Int16Array, site: number, { sites, count }: Strongest): number {
    const coefficients = this.solve(count);
    const {
      reach: { first, end, origin },
      quality,
    } = this.scoring;
    let explained = 0;
    for (let i = 0; i < count; i++) {
      const predictor = sites[i];
      const variance = band[origin[predictor] + predictor] ? 1 / quality[predictor] : 0;
      let sum = (2 * band[origin[site] + predictor]) / ONE - coefficients[i] * variance;
      for (let j = 0; j < i; j++) {
        if (sites[j] < first[predictor] || sites[j] >= end[predictor]) continue;
        sum -= (2 * coefficients[j] * band[origin[predictor] + sites[j]]) / ONE;
      }
      explained += coefficients[i] * sum;
    }
    return Math.min(1, Math.max(0, explained));
  }
}

import { PREDICTORS, Regression } from './regression';
import { Strongest, tagValue, type Layer, type Scoring } from './scoring';

/** Turns a target's best chosen markers into its value, from 0 to 1. */
export class Predictor {
  private readonly regression: Regression;

  constructor(private readonly scoring: Scoring) {
    this.regression = new Regression(scoring);
  }

  /** Has room for as many markers as the score looks at. */
  newList(): Strongest {
    const { score, redundancy } = this.scoring;
    return new Strongest(score === 'multimarker' ? PREDICTORS : redundancy);
  }

  value(band: Int16Array, target: number, best: Strongest): number {
    const { score, redundancy } = this.scoring;
    if (score === 'multimarker') {
      const isKnown = best.count > 0 && best.strengths[0] >= 1 - 1e-12;
      return isKnown ? 1 : this.regression.explain(band, target, best);
    }
    let sum = 0;
    for (let i = 0; i < best.count; i++) sum += best.strengths[i];
    return sum / redundancy;
  }

  /** The value among other samples, of the prediction that `band` leads to. */
  valueIn(otherBand: Int16Array, band: Int16Array, target: number, best: Strongest): number {
    const { scoring, regression } = this;
    if (scoring.score === 'multimarker') {
      regression.explain(band, target, best);
      return regression.explainIn(otherBand, target, best);
    }
    let sum = 0;
    for (const site of best.sites.subarray(0, best.count)) {
      sum +=
        scoring.quality[site] * tagValue(scoring, otherBand[scoring.reach.origin[target] + site]);
    }
    return sum / scoring.redundancy;
  }
}

/** Says how well the chosen sites predict each target of one population. Targets must come rising. */
export class TargetJudge {
  private readonly predictor: Predictor;
  private readonly best: Strongest;
  private low = 0;

  constructor(
    private readonly scoring: Scoring,
    private readonly band: Int16Array,
    private readonly chosen: Uint32Array,
  ) {
    this.predictor = new Predictor(scoring);
    this.best = this.predictor.newList();
  }

  value(target: number): number {
    return this.predictor.value(this.band, target, this.bestFor(target));
  }

  valueIn(otherBand: Int16Array, target: number): number {
    return this.predictor.valueIn(otherBand, this.band, target, this.bestFor(target));
  }

  private bestFor(target: number): Strongest {
    const { scoring, band, chosen, best } = this;
    const { reach, quality } = scoring;
    while (this.low < chosen.length && chosen[this.low] < reach.first[target]) this.low++;
    const origin = reach.origin[target];
    const end = reach.end[target];
    best.clear();
    for (let i = this.low; i < chosen.length && chosen[i] < end; i++) {
      const strength = quality[chosen[i]] * tagValue(scoring, band[origin + chosen[i]]);
      if (strength > best.bar) best.offer(chosen[i], strength);
    }
    return best;
  }
}

/** The population's part of coverage: at most its share. */
export function layerCoverage(
  scoring: Scoring,
  { band, weight }: Layer,
  chosen: Uint32Array,
): number {
  const judge = new TargetJudge(scoring, band, chosen);
  let sum = 0;
  for (let target = 0; target < weight.length; target++) {
    if (weight[target] > 0) sum += weight[target] * judge.value(target);
  }
  return sum;
}

/** Equal panels must not differ by the order of a sum. */
export function roundCoverage(sum: number): number {
  return Math.min(1, Math.round(sum * 1e11) / 1e11);
}

/** `chosen` holds rising sites. */
export function coverageOf(scoring: Scoring, chosen: Uint32Array): number {
  return roundCoverage(
    scoring.layers.reduce((sum, layer) => sum + layerCoverage(scoring, layer, chosen), 0),
  );
}

/** As `coverageOf`, from about `count` targets of each population, drawn evenly by weight. */
export function sampledCoverage(scoring: Scoring, count: number): (chosen: Uint32Array) => number {
  const samples = scoring.layers.map(({ band, weight, share }) => {
    const step = share / count;
    const drawn: { target: number; weight: number }[] = [];
    for (let target = 0, passed = step / 2; target < weight.length; target++) {
      const hits = Math.floor((passed + weight[target]) / step) - Math.floor(passed / step);
      passed += weight[target];
      if (hits > 0) drawn.push({ target, weight: hits * step });
    }
    return { band, drawn };
  });
  return (chosen) => {
    let sum = 0;
    for (const { band, drawn } of samples) {
      const judge = new TargetJudge(scoring, band, chosen);
      for (const { target, weight } of drawn) sum += weight * judge.value(target);
    }
    return Math.min(1, sum);
  };
}

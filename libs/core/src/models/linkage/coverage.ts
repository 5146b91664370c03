import { Regression } from './regression';
import { Strongest, tagValue, type Layer, type Scoring } from './scoring';

/** Says how well the chosen sites predict each target of one population. Targets must come rising. */
export class TargetJudge {
  private readonly regression: Regression;
  private readonly best: Strongest;
  private low = 0;

  constructor(
    private readonly scoring: Scoring,
    private readonly band: Int16Array,
    private readonly chosen: Uint32Array,
  ) {
    this.regression = new Regression(scoring);
    this.best =
      scoring.score === 'multimarker'
        ? this.regression.predictors
        : new Strongest(scoring.redundancy);
  }

  value(target: number): number {
    const { scoring, band, chosen, best } = this;
    const { reach, quality } = scoring;
    while (this.low < chosen.length && chosen[this.low] < reach.first[target]) this.low++;
    const origin = reach.origin[target];
    const end = reach.end[target];
    best.clear();
    for (let i = this.low; i < chosen.length && chosen[i] < end; i++) {
      best.offer(chosen[i], quality[chosen[i]] * tagValue(scoring, band[origin + chosen[i]]));
    }
    if (scoring.score === 'multimarker') {
      return best.count > 0 && best.strengths[0] >= 1 - 1e-12
        ? 1
        : this.regression.explain(band, target);
    }
    let sum = 0;
    for (let i = 0; i < best.count; i++) sum += best.strengths[i];
    return sum / scoring.redundancy;
  }

  /** The value among other samples, of the predictors that the design samples would pick. */
  valueIn(otherBand: Int16Array, target: number): number {
    const { scoring, best, regression } = this;
    this.value(target);
    if (scoring.score === 'multimarker') {
      regression.explain(this.band, target);
      return regression.explainIn(otherBand, target);
    }
    let sum = 0;
    for (const site of best.sites.subarray(0, best.count)) {
      sum +=
        scoring.quality[site] * tagValue(scoring, otherBand[scoring.reach.origin[target] + site]);
    }
    return sum / scoring.redundancy;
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

/** `chosen` holds rising sites. */
export function coverageTask({
  scoring,
  chosen,
}: {
  scoring: Scoring;
  chosen: Uint32Array;
}): number {
  const sum = scoring.layers.reduce(
    (total, layer) => total + layerCoverage(scoring, layer, chosen),
    0,
  );
  // Equal panels must not differ by the order of a sum.
  return Math.min(1, Math.round(sum * 1e12) / 1e12);
}

/** As `coverageTask`, from about `count` targets of each population, drawn evenly by weight. */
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

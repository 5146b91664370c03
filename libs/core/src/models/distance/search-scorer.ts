import { roundCost, type Locus, type Problem, type Selection } from '../../problem/problem';
import type { Score } from '../../results';
import { firstAtLeast } from '../../util/search';
import { coveredWeight } from './coverage';
import { SampledCoverage } from './sampled-coverage';

/** Above these, the exact sum takes less time or memory than the samples would. */
const MOST_SAMPLES_PER_MARKER = 128;
const MOST_SAMPLES = 2 ** 26;
/** More blocks make a change cheaper to score, and the unchanged rest dearer to look up. */
const BLOCKS = 256;

type LocusScorer = Pick<SampledCoverage, 'covered'>;

function exactScorer(locus: Locus, firstCandidate: number): LocusScorer {
  return {
    covered(selection, from, to) {
      const chain = selection.slice(from, to);
      for (let i = 0; i < chain.length; i++) chain[i] -= firstCandidate;
      return coveredWeight(locus, chain);
    },
  };
}

function worthSampling({ loci, settings, candidateCount }: Problem, step: number): boolean {
  const perMarker = (2 * settings.radius) / step;
  const cells = loci.reduce(
    (sum, { position }) => sum + (position[position.length - 1] - position[0]) / step,
    0,
  );
  return (
    step > 1 &&
    perMarker <= MOST_SAMPLES_PER_MARKER &&
    Math.min(cells, candidateCount * perMarker) <= MOST_SAMPLES
  );
}

/** Cost, and coverage from one base in every `samplingDistance`. Circles are scored exactly. */
export function distanceSearchScorer(
  problem: Problem,
  samplingDistance: number,
): (selection: Selection) => Score {
  const { loci, firstCandidate, totalWeight } = problem;
  const sample = worthSampling(problem, samplingDistance);
  const scorers = loci.map((locus, i) =>
    sample && !locus.circle
      ? new SampledCoverage(
          locus,
          firstCandidate[i],
          samplingDistance,
          Math.ceil((BLOCKS * locus.rows.length) / problem.candidateCount),
        )
      : exactScorer(locus, firstCandidate[i]),
  );
  const unitCosts = loci.every((locus) => locus.cost.every((cost) => cost === 1));

  return (selection) => {
    let [cost, covered] = [0, 0];
    for (let from = 0; from < selection.length;) {
      const index = firstAtLeast(firstCandidate, selection[from] + 1) - 1;
      const to = firstAtLeast(selection, firstCandidate[index + 1], from);
      covered += scorers[index].covered(selection, from, to);
      if (!unitCosts)
        for (let i = from; i < to; i++)
          cost += loci[index].cost[selection[i] - firstCandidate[index]];
      from = to;
    }
    return {
      markerCount: selection.length,
      cost: unitCosts ? selection.length : roundCost(cost),
      coverage: covered / totalWeight,
      upperBound: null,
    };
  };
}

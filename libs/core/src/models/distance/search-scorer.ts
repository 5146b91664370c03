import { roundCost, type Locus, type Problem, type Selection } from '../../problem/problem';
import { weightBetween } from '../../problem/weight-profile';
import type { Score } from '../../results';
import { firstAtLeast } from '../../util/search';
import { coveredWeight } from './coverage';

/** Above these, the exact sum takes less time or memory than the samples would. */
const MOST_SAMPLES_PER_MARKER = 128;
const MOST_SAMPLES = 2 ** 26;

/** The weight covered by `selection[from .. to]`, which all lie in one locus. */
type LocusScorer = (selection: Selection, from: number, to: number) => number;

/** One sample in the middle of each cell of `step` bases that some candidate reaches. */
function placeSamples({ position, radius, weight }: Locus, step: number) {
  const count = position.length;
  const [first, end] = [new Int32Array(count), new Int32Array(count)];
  const firstOffset = new Float64Array(count);
  const weights: number[] = [];
  const middle = (step + 1) / 2;
  let nextCell = -Infinity;
  for (let i = 0; i < count; i++) {
    const firstCell = Math.floor((position[i] - radius - middle) / step) + 1;
    const endCell = Math.ceil((position[i] + radius - middle) / step);
    for (nextCell = Math.max(nextCell, firstCell); nextCell < endCell; nextCell++) {
      weights.push(weightBetween(weight, nextCell * step + 1, (nextCell + 1) * step));
    }
    end[i] = weights.length;
    first[i] = end[i] - (endCell - firstCell);
    firstOffset[i] = firstCell * step + middle - position[i];
  }
  return { first, end, firstOffset, weights: Float64Array.from(weights) };
}

function sampledScorer(locus: Locus, firstCandidate: number, step: number): LocusScorer {
  const { first, end, firstOffset, weights } = placeSamples(locus, step);
  const { quality, radius } = locus;
  const miss = new Float64Array(weights.length).fill(1);

  const collect = (from: number, to: number) => {
    let covered = 0;
    for (let sample = from; sample < to; sample++) {
      covered += weights[sample] * (1 - miss[sample]);
      miss[sample] = 1;
    }
    return covered;
  };

  return (selection, from, to) => {
    let covered = 0;
    let [open, reached] = [0, 0];
    for (let i = from; i < to; i++) {
      const candidate = selection[i] - firstCandidate;
      let sample = first[candidate];
      if (sample > reached) {
        covered += collect(open, reached);
        open = sample;
      }
      reached = end[candidate];
      const floor = 1 - quality[candidate];
      const slope = quality[candidate] / radius;
      const stride = slope * step;
      for (let rise = slope * firstOffset[candidate]; sample < reached; sample++, rise += stride) {
        miss[sample] *= floor + Math.abs(rise);
      }
    }
    return covered + collect(open, reached);
  };
}

function exactScorer(locus: Locus, firstCandidate: number): LocusScorer {
  return (selection, from, to) => {
    const chain = selection.slice(from, to);
    for (let i = 0; i < chain.length; i++) chain[i] -= firstCandidate;
    return coveredWeight(locus, chain);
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
      ? sampledScorer(locus, firstCandidate[i], samplingDistance)
      : exactScorer(locus, firstCandidate[i]),
  );
  const unitCosts = loci.every((locus) => locus.cost.every((cost) => cost === 1));

  return (selection) => {
    let [cost, covered] = [0, 0];
    for (let from = 0; from < selection.length;) {
      const index = firstAtLeast(firstCandidate, selection[from] + 1) - 1;
      const to = firstAtLeast(selection, firstCandidate[index + 1], from);
      covered += scorers[index](selection, from, to);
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

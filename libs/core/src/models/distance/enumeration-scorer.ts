import type { Objectives } from '../../front/pareto';
import { roundCost, type Locus, type Problem, type Selection } from '../../problem/problem';
import { weightBetween } from '../../problem/weight-profile';

/** With this much slope, summed over the markers that see a piece, three nodes err by under 1e-8. */
const MOST_SLOPE_PER_PIECE = 0.5;

interface Node {
  at: number;
  weight: number;
}

function detection(
  { position, quality, radius, circle }: Locus,
  candidate: number,
  at: number,
): number {
  const direct = Math.abs(at - position[candidate]);
  const distance = circle ? Math.min(direct, circle.length - direct) : direct;
  return quality[candidate] * Math.max(0, 1 - distance / radius);
}

/** The bases at which some candidate's detection bends or the prior weight steps. */
function bends({ position, radius, circle, weight }: Locus): number[] {
  const offsets = circle
    ? [-radius, 0, radius, Math.ceil(circle.length / 2)]
    : [-radius, 0, radius];
  const turns = circle ? [-circle.length, 0, circle.length] : [0];
  const own = [...position].flatMap((at) =>
    turns.flatMap((turn) => offsets.map((offset) => at + turn + offset)),
  );
  const [first, end] = circle ? [1, circle.length + 1] : [own[0], own[own.length - 1]];
  const inside = [...new Set([...own, ...weight.starts])].filter((at) => at > first && at < end);
  return [first, ...inside.sort((low, high) => low - high), end];
}

/** Nodes whose weighted sum is the sum over bases, for every subset of the candidates: Gauss rules between bends. */
function nodesOf(locus: Locus): Node[] {
  const nodes: Node[] = [];
  const cuts = bends(locus);
  for (let i = 1; i < cuts.length; i++) {
    const [start, end] = [cuts[i - 1], cuts[i]];
    const degree = locus.position.filter(
      (_, candidate) => detection(locus, candidate, (start + end - 1) / 2) > 0,
    ).length;
    const weight = weightBetween(locus.weight, start, start);
    if (degree === 0 || weight === 0) continue;
    const step =
      degree > 5 ? Math.ceil((MOST_SLOPE_PER_PIECE * locus.radius) / degree) : end - start;
    for (let from = start; from < end; from += step) {
      const size = Math.min(step, end - from);
      const middle = from + (size - 1) / 2;
      if (size === 1 || degree === 1) {
        nodes.push({ at: middle, weight: weight * size });
        continue;
      }
      const variance = (size * size - 1) / 12;
      const offsetSquared = degree <= 3 ? variance : (3 * size * size - 7) / 20;
      const outer = (weight * size * variance) / offsetSquared;
      nodes.push({ at: middle - Math.sqrt(offsetSquared), weight: outer / 2 });
      if (degree > 3) nodes.push({ at: middle, weight: weight * size - outer });
      nodes.push({ at: middle + Math.sqrt(offsetSquared), weight: outer / 2 });
    }
  }
  return nodes;
}

/** Scores a selection from the one without its last marker, by what that marker adds at fixed nodes. */
export function distanceEnumerationScorer(
  problem: Problem,
): (markers: Selection, length: number) => Objectives {
  const weights: number[] = [];
  const candidates = problem.loci.flatMap((locus) => {
    const nodes = nodesOf(locus);
    const firstNode = weights.length;
    for (const { weight } of nodes) weights.push(weight / problem.totalWeight);
    return [...locus.cost].map((cost, candidate) => {
      const detect = Float64Array.from(nodes, ({ at }) => detection(locus, candidate, at));
      const from = Math.max(
        0,
        detect.findIndex((chance) => chance > 0),
      );
      return {
        cost,
        from: firstNode + from,
        detect: detect.slice(from, detect.findLastIndex((chance) => chance > 0) + 1),
      };
    });
  });
  // For each length, the weight still missed at the nodes that later candidates see.
  const whole = Float64Array.from(weights);
  const missed = Array.from({ length: candidates.length + 1 }, () => whole.slice());
  const [costs, coverages] = [new Float64Array(missed.length), new Float64Array(missed.length)];
  const firstNeeded = candidates.map((_, i) =>
    Math.min(whole.length, ...candidates.slice(i + 1).map(({ from }) => from)),
  );

  return (markers, length) => {
    const last = markers[length - 1];
    const { cost, from, detect } = candidates[last];
    const [before, after] = [missed[length - 1], missed[length]];
    const to = from + detect.length;
    let gain = 0;
    for (let node = firstNeeded[last]; node < from; node++) after[node] = before[node];
    for (let node = from; node < to; node++) {
      const found = before[node] * detect[node - from];
      after[node] = before[node] - found;
      gain += found;
    }
    if (last + 1 < candidates.length)
      for (let node = to; node < whole.length; node++) after[node] = before[node];
    const sum = costs[length - 1] + cost;
    costs[length] = Number.isInteger(sum) ? sum : roundCost(sum);
    coverages[length] = coverages[length - 1] + gain;
    return [costs[length], -coverages[length]];
  };
}

import { repairChain } from '../../problem/feasible-chain';
import { chainOf, START, type Problem, type Selection } from '../../problem/problem';
import { mayWrap } from '../../problem/rules';
import type { Score } from '../../results';
import { firstAtLeast } from '../../util/search';
import { joinRules, type JoinedRules } from '../joined-rules';
import type { Genome } from './genome';

/**
 * The candidates `from .. to` that one population chooses among. In the rules, `from` − 1 stands
 * before a genome's first marker and `to` after its last.
 */
export interface SearchSpace extends JoinedRules {
  readonly problem: Problem;
  readonly from: number;
  readonly to: number;
  /** The indices of its circular loci. */
  readonly circles: readonly number[];
  /** 1 for each candidate from which a chain can go on to the end. */
  readonly viable: Uint8Array;
}

function viableCandidates({ earliest, latest }: JoinedRules): Uint8Array {
  const end = earliest.length - 1;
  const viable = new Uint8Array(end + 1);
  viable[end] = 1;
  for (let i = end - 1, first = end, nearest = end; i >= 0; i--) {
    while (latest[first - 1] >= i) if (viable[--first]) nearest = first;
    viable[i] = Number(earliest[nearest] <= i);
  }
  return viable;
}

export function wholeSpace(problem: Problem): SearchSpace {
  const rules = joinRules(problem);
  const circles = problem.loci.flatMap((locus, index) => (locus.circle ? [index] : []));
  return {
    ...rules,
    problem,
    from: START + 1,
    to: problem.candidateCount,
    circles,
    viable: viableCandidates(rules),
  };
}

function wrapsBadly({ problem }: SearchSpace, locusIndex: number, selection: Selection): boolean {
  const first = problem.firstCandidate[locusIndex];
  const from = firstAtLeast(selection, first);
  const to = firstAtLeast(selection, problem.firstCandidate[locusIndex + 1]);
  return (
    from < to &&
    !mayWrap(problem.loci[locusIndex], selection[from] - first, selection[to - 1] - first)
  );
}

/** 0 within the rules and limits; otherwise it grows with the number of candidates by which they are missed. */
export function violationOf(space: SearchSpace, selection: Selection, score: Score): number {
  const { earliest, latest, problem } = space;
  let violation = selection.length === 0 ? 1 : Math.max(0, selection.length - problem.maxMarkers);
  if (score.cost > problem.maxCost)
    violation += selection.length * (1 - problem.maxCost / score.cost);
  let previous = space.from - 1;
  for (let i = 0; i < selection.length; i++) {
    const next = selection[i];
    if (previous < earliest[next]) violation += earliest[next] - previous;
    else if (previous > latest[next]) violation += previous - latest[next];
    previous = next;
  }
  violation += Math.max(0, earliest[space.to] - previous);
  for (const index of space.circles) violation += Number(wrapsBadly(space, index, selection));
  return violation;
}

function closeCircle({ problem }: SearchSpace, locusIndex: number, genome: Genome): void {
  const selection = genome.view();
  const [first, end] = problem.firstCandidate.subarray(locusIndex, locusIndex + 2);
  const chain = repairChain(problem.loci[locusIndex], chainOf(problem, selection, locusIndex));
  genome.assign(
    Uint32Array.from([
      ...selection.subarray(0, firstAtLeast(selection, first)),
      ...chain.map((candidate) => candidate + first),
      ...selection.subarray(firstAtLeast(selection, end)),
    ]),
  );
}

/** Follows `wanted`, skipping the markers that the rules forbid and adding those that they need. */
export function followRules(space: SearchSpace, wanted: Selection, genome: Genome): void {
  const { earliest, latest, viable, to } = space;
  const kept: number[] = [];
  let previous = space.from - 1;
  for (let i = 0; i <= wanted.length; i++) {
    const next = i < wanted.length ? wanted[i] : to;
    if (next < to && !viable[next]) continue;
    while (previous < earliest[next]) {
      let farthest = firstAtLeast(earliest, previous + 1, previous + 1, next) - 1;
      while (!viable[farthest]) farthest--;
      kept.push((previous = farthest));
    }
    if (next < to && previous <= latest[next]) kept.push((previous = next));
  }
  genome.reset(kept.length).set(kept);
  genome.length = kept.length;
  for (const index of space.circles)
    if (wrapsBadly(space, index, genome.view())) closeCircle(space, index, genome);
}

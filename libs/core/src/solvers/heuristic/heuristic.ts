import { withinLimits } from '../../front/reporting';
import type { Model } from '../../models/model';
import { feasibleChain } from '../../problem/feasible-chain';
import {
  selectionOf,
  type Chain,
  type Locus,
  type Problem,
  type Selection,
  type Span,
} from '../../problem/problem';
import { keepsRules } from '../../problem/rules';
import type { PanelTarget } from '../../results';
import { firstAtLeast } from '../../util/search';
import type { Choice, Solver } from '../solver';
import { qualityClassifier } from './quality-classes';
import { walkGap } from './walk';

/** Marks the heuristic's markers in one locus. */
class ClassWalker {
  readonly picked: Uint8Array;
  private readonly classes: Uint8Array;
  private readonly members: Uint32Array;
  private readonly memberPositions: Float64Array;

  constructor(
    private readonly locus: Locus,
    private readonly settings: Problem['settings'],
    classify: (quality: number) => number,
  ) {
    const count = locus.position.length;
    this.picked = new Uint8Array(count);
    this.classes = new Uint8Array(count);
    this.members = new Uint32Array(count);
    this.memberPositions = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      this.classes[i] = classify(locus.quality[i]);
      if (locus.earliest[i + 1] === i) this.picked[i] = 1;
    }
  }

  walkSpan({ from, to }: Span): void {
    const { locus, settings, picked } = this;
    const first = firstAtLeast(locus.position, from);
    const end = firstAtLeast(locus.position, to + 1);
    // On a circle the two end gaps are halves of one.
    const overhang = locus.circle ? Math.floor(settings.spacing / 2) : 0;
    for (let rank = 0, open = true; open && rank < settings.qualityClasses; rank++) {
      open = false;
      for (let i = first, gapStart = first; i <= end; i++) {
        if (i < end && !picked[i]) continue;
        const left = gapStart > first ? locus.position[gapStart - 1] : from - 1 - overhang;
        const right = i < end ? locus.position[i] : to + 1 + overhang;
        if (right - left > settings.spacing && gapStart < i) {
          open = true;
          this.fill(gapStart, i, rank, { left, right }, gapStart > first, i < end);
        }
        gapStart = i + 1;
      }
    }
    if (first < end && !picked.subarray(first, end).includes(1))
      this.pickCentral(first, end, (from + to) / 2);
  }

  private fill(
    from: number,
    to: number,
    rank: number,
    gap: { left: number; right: number },
    afterMarker: boolean,
    beforeMarker: boolean,
  ): void {
    const { position } = this.locus;
    const apart = Math.max(1, this.settings.minSpacing ?? 0);
    const lowest = afterMarker ? gap.left + apart : -Infinity;
    const highest = beforeMarker ? gap.right - apart : Infinity;
    let count = 0;
    for (let i = from; i < to; i++) {
      if (this.classes[i] !== rank || position[i] < lowest || position[i] > highest) continue;
      this.members[count] = i;
      this.memberPositions[count++] = position[i];
    }
    if (count === 0) return;
    for (const member of walkGap(
      this.memberPositions.subarray(0, count),
      gap,
      this.settings.spacing,
      apart,
    )) {
      this.picked[this.members[member]] = 1;
    }
  }

  /** A span shorter than one step still gets a marker: the most central of its best class. */
  private pickCentral(first: number, end: number, middle: number): void {
    const { classes, locus } = this;
    const offCentre = (candidate: number) => Math.abs(locus.position[candidate] - middle);
    let best = first;
    for (let i = first + 1; i < end; i++)
      if ((classes[i] - classes[best] || offCentre(i) - offCentre(best)) < 0) best = i;
    this.picked[best] = 1;
  }
}

function heuristicChain(
  locus: Locus,
  settings: Problem['settings'],
  classify: (quality: number) => number,
): Chain {
  const walker = new ClassWalker(locus, settings, classify);
  for (const span of locus.spans) walker.walkSpan(span);
  const { picked } = walker;
  const chosen: number[] = [];
  for (let i = 0; i < picked.length; i++) if (picked[i]) chosen.push(i);
  const chain = Uint32Array.from(chosen);
  if (keepsRules(locus, chain)) return chain;
  return feasibleChain(locus, (i) => (picked[i] ? 1 : locus.quality[i] / 2 - 1));
}

/** The paper's heuristic, shrunk by the model where it is over a limit; null where that fails. */
export function heuristicChoice(problem: Problem, model: Model): Choice | null {
  const classify = qualityClassifier(problem);
  const judge = (selection: Selection): Choice => ({
    ...model.score(problem, selection),
    selection,
  });
  let choice = judge(
    selectionOf(
      problem,
      problem.loci.map((locus) => heuristicChain(locus, problem.settings, classify)),
    ),
  );
  const shrink = (target: PanelTarget) =>
    judge(model.fit(problem, choice.selection, target) ?? choice.selection);
  if (choice.markerCount > problem.maxMarkers) choice = shrink({ markers: problem.maxMarkers });
  if (choice.cost > problem.maxCost) choice = shrink({ budget: problem.maxCost });
  return withinLimits(problem, choice) ? choice : null;
}

export const heuristic: Solver = async function* (problem, { model }) {
  const choice = heuristicChoice(problem, model);
  const front = choice ? [choice] : [];
  yield { progress: 1, front };
  return { front };
};

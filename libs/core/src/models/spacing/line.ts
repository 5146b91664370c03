import { START, type Problem, type Selection } from '../../problem/problem';
import { joinRules, type JoinedRules } from '../../solvers/joined-rules';
import { firstAtLeast } from '../../util/search';

/** All of a problem's candidates in one row, with what the spacing model needs to know of each. */
export interface Line extends JoinedRules {
  readonly count: number;
  readonly spacing: number;
  /** How many more gaps than markers a selection has: one for each span, less the markers outside them. */
  readonly extraGaps: number;
  readonly position: Float64Array;
  readonly quality: Float64Array;
  readonly cost: Float64Array;
  /** The first candidate of each one's span. A forced marker outside all spans is its own. */
  readonly spanStart: Int32Array;
  readonly inSpan: Uint8Array;
  /** The squared deviation of the gap to the span's start, or end, if no other marker comes between. */
  readonly head: Float64Array;
  readonly tail: Float64Array;
}

/** Sums over a selection's gaps and markers. */
export interface Totals {
  count: number;
  deviation: number;
  quality: number;
  cost: number;
}

export function lineOf(problem: Problem): Line {
  const { loci, firstCandidate, candidateCount: count } = problem;
  const { spacing } = problem.settings;
  const [position, quality, cost, head, tail] = [1, 2, 3, 4, 5].map(() => new Float64Array(count));
  const spanStart = new Int32Array(count).map((_, i) => i);
  const inSpan = new Uint8Array(count);
  let extraGaps = -count;
  loci.forEach((locus, index) => {
    const offset = firstCandidate[index];
    position.set(locus.position, offset);
    quality.set(locus.quality, offset);
    cost.set(locus.cost, offset);
    for (const { from, to } of locus.spans) {
      const [first, end] = [from, to + 1].map(
        (base) => offset + firstAtLeast(locus.position, base),
      );
      inSpan.fill(1, first, end);
      extraGaps += 1 + end - first;
      for (let i = first; i < end; i++) {
        spanStart[i] = first;
        head[i] = (position[i] - (from - 1) - spacing) ** 2;
        tail[i] = (to + 1 - position[i] - spacing) ** 2;
      }
    }
  });
  return {
    ...joinRules(problem),
    count,
    spacing,
    extraGaps,
    position,
    quality,
    cost,
    spanStart,
    inSpan,
    head,
    tail,
  };
}

/** The squared deviation that lies between two neighbours. `previous` may be START and `next` the line's count. */
export function linkDeviation(line: Line, previous: number, next: number): number {
  if (next < line.count && previous >= line.spanStart[next]) {
    const miss = line.position[next] - line.position[previous] - line.spacing;
    return miss * miss;
  }
  return (previous === START ? 0 : line.tail[previous]) + (next < line.count ? line.head[next] : 0);
}

export function totalsOf(line: Line, selection: Selection, count = selection.length): Totals {
  let [deviation, quality, cost, previous] = [0, 0, 0, START];
  for (let i = 0; i < count; previous = selection[i++]) {
    deviation += linkDeviation(line, previous, selection[i]);
    quality += line.quality[selection[i]];
    cost += line.cost[selection[i]];
  }
  return { count, deviation: deviation + linkDeviation(line, previous, line.count), quality, cost };
}

/** Rounded, or summing equal qualities in different numbers would make a front out of one point. */
export function meanOf(sum: number, count: number): number {
  return count > 0 ? Math.round((sum / count) * 1e10) / 1e10 : 0;
}

/** For a selection with a marker in every span, as the rules demand. */
export function objectivesOfTotals(
  line: Line,
  { count, deviation, quality }: Totals,
): [number, number] {
  return [deviation / Math.max(1, count + line.extraGaps), -meanOf(quality, count)];
}

import { firstAtLeast } from '../../util/search';
import type { SearchSpace } from './search-space';

/** Each part has a whole population to breed, so small ones are joined to their neighbours. */
const MOST_PARTS = 64;

/** Whether no rule ties a candidate before `cut` to one from it on. */
function rulesEndAt({ earliest, latest }: SearchSpace, cut: number): boolean {
  const nextDemand = firstAtLeast(earliest, earliest[cut] + 1, cut);
  return latest[cut] === cut - 1 && (nextDemand === earliest.length || earliest[nextDemand] >= cut);
}

/** Cuts between loci, and wherever neighbouring candidates stand at least `largeGap` apart. */
export function splitSpace(space: SearchSpace, largeGap: number): SearchSpace[] {
  const { loci, firstCandidate, candidateCount } = space.problem;
  const cuts = [0];
  loci.forEach(({ position, circle }, index) => {
    for (let i = 0; i < (circle ? 1 : position.length); i++) {
      const cut = firstCandidate[index] + i;
      if (cut - cuts[cuts.length - 1] < candidateCount / MOST_PARTS) continue;
      if (i === 0 || (position[i] - position[i - 1] >= largeGap && rulesEndAt(space, cut)))
        cuts.push(cut);
    }
  });
  return cuts.map((from, i) => {
    const to = cuts[i + 1] ?? candidateCount;
    const circles = space.circles.filter(
      (index) => firstCandidate[index] >= from && firstCandidate[index] < to,
    );
    return { ...space, from, to, circles };
  });
}

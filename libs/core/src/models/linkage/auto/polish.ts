import type { Choice } from '../../../solvers/solver';
import { Random } from '../../../util/random';
import { squared } from '../data/band';
import { scoreLinkage } from '../score';
import { Strongest } from '../scoring';
import type { Draft, Limit } from './draft';
import { grow, meets, NO_GAIN, shrink } from './greedy';

const RIVALS = 16;

/** Even an unlinked neighbour is tried now and then, since rules may have placed the marker. */
const LEAST_RIVAL_STRENGTH = 0.02;

/** Rounds in a row that may bring nothing before the search ends. */
const PATIENCE = 4;

/** The candidates near a marker, drawn with a bias to those that it is linked with. */
function drawRivals(draft: Draft, marker: number, random: Random, rivals: Strongest): void {
  const { scoring, siteOfCandidate } = draft.linkage;
  const { first, end, origin } = scoring.reach;
  const site = siteOfCandidate[marker];
  const { band } = scoring.layers[random.below(scoring.layers.length)];
  rivals.clear();
  for (let other = first[site]; other < end[site]; other++) {
    const strength = Math.sqrt(LEAST_RIVAL_STRENGTH + squared(band[origin[site] + other]));
    const candidate = draft.candidateOfSite[other];
    if (strength <= rivals.bar || candidate < 0 || draft.has(candidate)) continue;
    rivals.offer(candidate, strength * random.next());
  }
}

/** Replaces each marker in turn with the best of its rivals. */
function swapEach(draft: Draft, limit: Limit, random: Random, mostWork: number): void {
  const rivals = new Strongest(RIVALS);
  for (const marker of draft.selection()) {
    if (draft.gains.work > mostWork) return;
    drawRivals(draft, marker, random, rivals);
    draft.toggle(marker);
    let best = { candidate: marker, worth: draft.worth(marker) + NO_GAIN };
    for (const candidate of rivals.sites.subarray(0, rivals.count)) {
      if (!draft.affords(limit, draft.costs[candidate]) || !draft.mayToggle(candidate, marker))
        continue;
      const worth = draft.worth(candidate);
      if (worth > best.worth) best = { candidate, worth };
    }
    draft.toggle(best.candidate);
  }
}

/** Moves markers to wherever they are needed more: overfills the draft, and shrinks it again. */
function exchange(draft: Draft, limit: Limit, random: Random): void {
  const extra = Math.ceil(draft.size * (0.02 + 0.18 * random.next()));
  grow(draft, { ...limit, markers: draft.size + extra, cost: Infinity });
  shrink(draft, limit);
  if (
    !limit.isCountExact &&
    draft.affords(
      limit,
      draft.costs.reduce((low, cost) => Math.min(low, cost)),
    )
  )
    grow(draft, limit);
}

/**
 * Improves a solution within the limit by swaps and exchanges, for about this much work. Yields the
 * best so far after each round. The exact score decides, so an estimated gain can do no harm.
 */
export function* polish(
  draft: Draft,
  start: Choice,
  limit: Limit,
  work: number,
): Generator<Choice> {
  const { problem } = draft;
  const random = new Random(problem.settings.seed, start.markerCount);
  draft.assign(start.selection);
  const mostWork = draft.gains.work + work;
  let best = start;
  for (let round = 0, idle = 0; idle < PATIENCE && draft.gains.work < mostWork; round++) {
    if (round % 2 === 1) exchange(draft, limit, random);
    if (!meets(draft, limit)) draft.assign(best.selection);
    swapEach(draft, limit, random, mostWork);
    const selection = draft.selection();
    const choice = { ...scoreLinkage(problem, selection), selection };
    idle = choice.coverage > best.coverage ? 0 : idle + 1;
    if (idle === 0) yield (best = choice);
  }
}

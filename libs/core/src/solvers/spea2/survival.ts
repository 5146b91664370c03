import { Crowd } from './crowd';
import { byDominance, rawFitness, type Point } from './fitness';

export interface Contender extends Point {
  /** With equal objectives, an equal hash marks a duplicate. */
  readonly hash: number;
}

export interface Survivors<Member> {
  /** By rising first objective. */
  archive: Member[];
  /** Raw fitness plus density for each of them: the lower the better, and below 1 if nothing dominates it. */
  fitness: number[];
  eliminated: Member[];
}

export type Survival = <Member extends Contender>(members: readonly Member[]) => Survivors<Member>;

/**
 * SPEA2's environmental selection. Duplicates go first and then the highest raw fitness, so density,
 * which is recomputed after each elimination, decides only within the last tier that fits.
 */
export function strengthSurvival(size: number, neighbour: number): Survival {
  return <Member extends Contender>(members: readonly Member[]) => {
    const sorted = members.toSorted(
      (left, right) => byDominance(left, right) || left.hash - right.hash,
    );
    const raw = rawFitness(sorted);
    const aboveAnyRaw = sorted.length ** 2;
    const tiers = raw.map((value, i) => {
      const duplicate =
        i > 0 &&
        byDominance(sorted[i], sorted[i - 1]) === 0 &&
        sorted[i].hash === sorted[i - 1].hash;
      return duplicate ? value + aboveAnyRaw : value;
    });
    const lastTier = tiers.toSorted()[Math.min(size, sorted.length) - 1];

    const survivors: Survivors<Member> = { archive: [], fitness: [], eliminated: [] };
    const kept: number[] = [];
    sorted.forEach((member, i) =>
      tiers[i] <= lastTier ? kept.push(i) : survivors.eliminated.push(member),
    );
    kept.sort((left, right) => sorted[left].first - sorted[right].first);
    const crowd = new Crowd(
      kept.map((i) => sorted[i]),
      neighbour,
    );
    if (kept.length > size) {
      const suspects = kept.map((_, slot) => slot).filter((slot) => tiers[kept[slot]] === lastTier);
      crowd.thin(suspects, kept.length - size);
    }
    kept.forEach((i, slot) => {
      if (crowd.removed[slot]) survivors.eliminated.push(sorted[i]);
      else {
        survivors.archive.push(sorted[i]);
        survivors.fitness.push(raw[i] + crowd.density(slot));
      }
    });
    return survivors;
  };
}

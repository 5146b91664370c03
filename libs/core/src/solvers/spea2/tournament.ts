import type { Random } from '../../util/random';

/** Picks a parent, as an index into the archive. */
export type Tournament = (fitness: readonly number[]) => number;

/** The fitter of two, drawn with replacement. */
export function binaryTournament(random: Random): Tournament {
  return (fitness) => {
    const [first, second] = [random.below(fitness.length), random.below(fitness.length)];
    return fitness[second] < fitness[first] ? second : first;
  };
}

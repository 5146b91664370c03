import type { Random } from '../../util/random';
import { firstAtLeast } from '../../util/search';
import type { Genome } from './genome';
import type { SearchSpace } from './search-space';

export type Crossover = (mother: Genome, father: Genome, daughter: Genome, son: Genome) => void;

/** The child takes `donor`'s markers below the first cut, `other`'s up to the second, and so on. */
export function splice(donor: Genome, other: Genome, cuts: ArrayLike<number>, child: Genome): void {
  const genes = child.reset(donor.length + other.length);
  for (let i = 0; i <= cuts.length; i++) {
    const parent = i % 2 === 0 ? donor : other;
    const from = i === 0 ? 0 : firstAtLeast(parent.genes, cuts[i - 1], 0, parent.length);
    const to =
      i === cuts.length ? parent.length : firstAtLeast(parent.genes, cuts[i], from, parent.length);
    genes.set(parent.genes.subarray(from, to), child.length);
    child.length += to - from;
  }
}

function crossoverAt(
  points: number,
  placeCuts: (cuts: Uint32Array, mother: Genome) => void,
): Crossover {
  const cuts = new Uint32Array(points);
  return (mother, father, daughter, son) => {
    placeCuts(cuts, mother);
    splice(mother, father, cuts, daughter);
    splice(father, mother, cuts, son);
  };
}

/** Cuts at entries of the mother's list; an exchanged stretch includes the entries at both its ends. */
export function listCrossover(random: Random, points: number): Crossover {
  return crossoverAt(points, (cuts, { genes, length }) => {
    for (let i = 0; i < points; i++) cuts[i] = length > 0 ? genes[random.below(length)] : 0;
    cuts.sort();
    for (let i = 1; i < points; i++) cuts[i] = Math.max(cuts[i - 1], cuts[i] + (i % 2));
  });
}

/** Cuts between any two bits, set or not. */
export function bitCrossover(random: Random, points: number, { from, to }: SearchSpace): Crossover {
  return crossoverAt(points, (cuts) => {
    for (let i = 0; i < points; i++) cuts[i] = from + 1 + random.below(to - from - 1);
    cuts.sort();
  });
}

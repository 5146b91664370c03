import type { Random } from '../../util/random';
import type { Genome } from './genome';
import { followRules, type SearchSpace } from './search-space';

/** Draws a size, then that many different candidates, and bends the draw to the rules. */
export function randomSolutions(random: Random, space: SearchSpace, fewest: number, most: number) {
  const count = space.to - space.from;
  const shuffled = new Uint32Array(count).map((_, i) => space.from + i);
  const randomize = (genome: Genome): void => {
    const size = fewest + random.below(most - fewest + 1);
    for (let i = 0; i < size; i++) {
      const other = i + random.below(count - i);
      const drawn = shuffled[other];
      shuffled[other] = shuffled[i];
      shuffled[i] = drawn;
    }
    followRules(space, shuffled.subarray(0, size).sort(), genome);
  };
  return { randomize, shuffled };
}

import type { Settings } from '../../settings/settings';
import { failuresBeforeSuccess, type Random } from '../../util/random';
import type { Genome } from './genome';
import type { SearchSpace } from './search-space';

export type Mutation = (parent: Genome, child: Genome, rate: number) => void;

type MutationSettings = Pick<Settings, 'operators' | 'insertionShare' | 'deletionShare'>;

/** Whether an operator may make these two markers neighbours. */
function linkCheck({ earliest, latest }: SearchSpace, { operators }: MutationSettings) {
  const free = operators === 'free';
  return (previous: number, next: number) =>
    free || (previous >= earliest[next] && previous <= latest[next]);
}

/** Each entry may be deleted, replaced, or joined by an unchosen marker from between its neighbours. */
export function listMutation(
  random: Random,
  space: SearchSpace,
  settings: MutationSettings,
): Mutation {
  const mayLink = linkCheck(space, settings);
  const { deletionShare } = settings;
  const deletionOrInsertion = deletionShare + settings.insertionShare;
  return ({ genes, length }, child, rate) => {
    const skip = failuresBeforeSuccess(random, rate);
    const out = child.reset(Math.min(2 * length, space.to - space.from));
    let size = 0;
    for (let i = 0; ; i++) {
      for (const stop = Math.min(length, i + skip()); i < stop; i++) out[size++] = genes[i];
      if (i >= length) break;
      const previous = size > 0 ? out[size - 1] : space.from - 1;
      const current = genes[i];
      const next = i + 1 < length ? genes[i + 1] : space.to;
      const operator = random.next();
      if (operator < deletionShare) {
        if (!mayLink(previous, next)) out[size++] = current;
        continue;
      }
      out[size++] = current;
      const unchosen = next - previous - 2;
      if (unchosen === 0) continue;
      let drawn = previous + 1 + random.below(unchosen);
      if (drawn >= current) drawn++;
      if (operator >= deletionOrInsertion) {
        if (mayLink(previous, drawn) && mayLink(drawn, next)) out[size - 1] = drawn;
      } else if (drawn > current) {
        if (mayLink(current, drawn) && mayLink(drawn, next)) out[size++] = drawn;
      } else if (mayLink(previous, drawn) && mayLink(drawn, current)) {
        out[size - 1] = drawn;
        out[size++] = current;
      }
    }
    child.length = size;
  };
}

/** Each candidate's bit may flip. The vector is stored as the list of its set bits. */
export function bitMutation(
  random: Random,
  space: SearchSpace,
  settings: MutationSettings,
): Mutation {
  const mayLink = linkCheck(space, settings);
  const out = new Uint32Array(space.to - space.from);
  return ({ genes, length }, child, rate) => {
    const skip = failuresBeforeSuccess(random, rate);
    let [size, i] = [0, 0];
    for (let bit = space.from + skip(); bit < space.to; bit += 1 + skip()) {
      while (i < length && genes[i] < bit) out[size++] = genes[i++];
      const wasSet = i < length && genes[i] === bit;
      if (wasSet) i++;
      const previous = size > 0 ? out[size - 1] : space.from - 1;
      const next = i < length ? genes[i] : space.to;
      if (wasSet ? !mayLink(previous, next) : mayLink(previous, bit) && mayLink(bit, next))
        out[size++] = bit;
    }
    while (i < length) out[size++] = genes[i++];
    child.assign(out.subarray(0, size));
  };
}

import { START, type Locus, type Problem } from '../problem/problem';

/** As a locus's `earliest` and `latest`, but over all of a problem's candidates. */
export type JoinedRules = Pick<Locus, 'earliest' | 'latest'>;

/** Every rule except those across the origin of a circle. */
export function joinRules({ loci, firstCandidate, candidateCount }: Problem): JoinedRules {
  const earliest = new Int32Array(candidateCount + 1).fill(START);
  const latest = new Int32Array(candidateCount + 1);
  loci.forEach((locus, index) => {
    const first = firstCandidate[index];
    const neededBefore = earliest[first];
    for (let i = 0; i < locus.earliest.length; i++) {
      earliest[first + i] = locus.earliest[i] === START ? neededBefore : first + locus.earliest[i];
      latest[first + i] = first + locus.latest[i];
    }
  });
  return { earliest, latest };
}

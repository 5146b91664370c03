import { objectivesOf } from '../../front/pareto';
import type { Score } from '../../results';
import type { Genome } from './genome';
import type { Contender } from './survival';

/** A genome with its verdict. */
export class Individual implements Contender {
  readonly first: number;
  readonly second: number;
  private knownHash: number | null = null;

  constructor(
    readonly genome: Genome,
    readonly score: Score,
    readonly violation: number,
  ) {
    [this.first, this.second] = objectivesOf(score);
  }

  /** Worked out on demand, since only individuals with equal objectives need it. */
  get hash(): number {
    if (this.knownHash !== null) return this.knownHash;
    const { genes, length } = this.genome;
    let hash = length;
    for (let i = 0; i < length; i++) hash = (Math.imul(hash, 0x9e3779b1) + genes[i]) | 0;
    return (this.knownHash = hash);
  }
}

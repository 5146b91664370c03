import type { Selection } from '../../problem/problem';

/** A rising list of candidates in a buffer that outlives it, so that breeding allocates nothing. */
export class Genome {
  genes = new Uint32Array(0);
  length = 0;

  /** Empties the genome, and returns its buffer with room for this many genes. */
  reset(capacity: number): Uint32Array {
    if (this.genes.length < capacity) this.genes = new Uint32Array(Math.ceil(capacity * 1.2));
    this.length = 0;
    return this.genes;
  }

  assign(selection: Selection): this {
    this.reset(selection.length).set(selection);
    this.length = selection.length;
    return this;
  }

  /** Valid until the genome next changes. */
  view(): Selection {
    return this.genes.subarray(0, this.length);
  }
}

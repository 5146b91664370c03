import type { Locus, Selection } from '../../problem/problem';
import { weightBetween } from '../../problem/weight-profile';
import { Random } from '../../util/random';
import { firstAtLeast } from '../../util/search';

/** One sample in the middle of each cell of `step` bases that some candidate reaches. */
function placeSamples({ position, radius, weight }: Locus, step: number) {
  const count = position.length;
  const [first, end] = [new Int32Array(count), new Int32Array(count)];
  const firstOffset = new Float64Array(count);
  const weights: number[] = [];
  const middle = (step + 1) / 2;
  let nextCell = -Infinity;
  for (let i = 0; i < count; i++) {
    const firstCell = Math.floor((position[i] - radius - middle) / step) + 1;
    const endCell = Math.ceil((position[i] + radius - middle) / step);
    for (nextCell = Math.max(nextCell, firstCell); nextCell < endCell; nextCell++) {
      weights.push(weightBetween(weight, nextCell * step + 1, (nextCell + 1) * step));
    }
    end[i] = weights.length;
    first[i] = end[i] - (endCell - firstCell);
    firstOffset[i] = firstCell * step + middle - position[i];
  }
  return { first, end, firstOffset, weights: Float64Array.from(weights) };
}

/** Remembered versions of each block: about as many as a population holds. */
const SLOTS_PER_BLOCK = 512;

/**
 * Coverage from one base in every `step`. A child differs from its parents in few places, so the samples
 * are scored in blocks, each remembered under the sum of random tags of the markers that see it.
 */
export class SampledCoverage {
  private readonly samples: ReturnType<typeof placeSamples>;
  private readonly blockSize: number;
  private readonly tags: Float64Array;
  /** Twice each candidate's first block, plus 1 if it also sees the next. */
  private readonly blockCodes: Int32Array;
  /** For each block, the first candidate that may see it. */
  private readonly firstSeeing: Int32Array;
  private readonly keys: Float64Array;
  /** Pairs of a key and its block's covered weight. */
  private readonly memory: Float64Array;
  private readonly miss: Float64Array;

  constructor(
    private readonly locus: Locus,
    private readonly firstCandidate: number,
    private readonly step: number,
    mostBlocks: number,
  ) {
    const { first, end, weights } = (this.samples = placeSamples(locus, step));
    const size = Math.ceil(Math.max((4 * locus.radius) / step, weights.length / mostBlocks));
    const blocks = Math.floor(weights.length / size) + 1;
    const random = new Random(0);
    this.blockSize = size;
    this.tags = locus.position.map(() => random.next() + random.next() / 2 ** 32);
    this.blockCodes = first.map(
      (sample, i) =>
        2 * Math.floor(sample / size) + Number((sample % size) + end[i] - sample > size),
    );
    this.firstSeeing = new Int32Array(blocks).map((_, block) =>
      firstAtLeast(end, block * size + 1),
    );
    this.keys = new Float64Array(blocks + 1);
    this.memory = new Float64Array(2 * blocks * SLOTS_PER_BLOCK);
    this.miss = new Float64Array(size).fill(1);
  }

  /** The weight covered by `selection[from .. to]`, which all lie in this locus. */
  covered(selection: Selection, from: number, to: number): number {
    const { tags, blockCodes, keys, memory, firstCandidate } = this;
    for (let i = from; i < to; i++) {
      const candidate = selection[i] - firstCandidate;
      const code = blockCodes[candidate];
      const tag = tags[candidate];
      keys[code >> 1] += tag;
      keys[(code >> 1) + 1] += tag * (code & 1);
    }
    let covered = 0;
    const lastBlock = (blockCodes[selection[to - 1] - firstCandidate] >> 1) + 1;
    for (
      let block = blockCodes[selection[from] - firstCandidate] >> 1;
      block <= lastBlock;
      block++
    ) {
      const key = keys[block];
      if (key === 0) continue;
      keys[block] = 0;
      const slot = 2 * (block * SLOTS_PER_BLOCK + ((key * 2 ** 16) & (SLOTS_PER_BLOCK - 1)));
      if (memory[slot] !== key) {
        memory[slot] = key;
        memory[slot + 1] = this.scoreBlock(block, selection, from, to);
      }
      covered += memory[slot + 1];
    }
    return covered;
  }

  private scoreBlock(block: number, selection: Selection, from: number, to: number): number {
    const { miss, step, firstCandidate } = this;
    const { first, end, firstOffset, weights } = this.samples;
    const { quality, radius } = this.locus;
    const start = block * this.blockSize;
    const size = Math.min(this.blockSize, weights.length - start);
    for (
      let i = firstAtLeast(selection, this.firstSeeing[block] + firstCandidate, from, to);
      i < to;
      i++
    ) {
      const candidate = selection[i] - firstCandidate;
      const lead = first[candidate] - start;
      if (lead >= size) break;
      const stop = Math.min(size, end[candidate] - start);
      const floor = 1 - quality[candidate];
      const slope = quality[candidate] / radius;
      const stride = slope * step;
      let sample = Math.max(0, lead);
      for (
        let rise = slope * firstOffset[candidate] + (sample - lead) * stride;
        sample < stop;
        sample++, rise += stride
      ) {
        miss[sample] *= floor + Math.abs(rise);
      }
    }
    let covered = 0;
    for (let sample = 0; sample < size; sample++) {
      covered += weights[start + sample] * (1 - miss[sample]);
      miss[sample] = 1;
    }
    return covered;
  }
}

import { traceChain } from '../../../problem/feasible-chain';
import { START, type Chain } from '../../../problem/problem';
import { droppableCandidates } from '../../../problem/rules';
import { weightBetween } from '../../../problem/weight-profile';
import { WindowMaximum } from '../../../util/window-maximum';
import type { TentSums } from '../tent-sums';

const GAP_LEVELS = 512;
const QUALITY_LEVELS = 64;
const SAMPLES = 8;

const LEAST_TRIED = 8;

let table: Float32Array | undefined;

/** The coverage of an endless even row of markers, by quality and by gap up to two radii. */
function latticeCoverage(): Float32Array {
  if (table) return table;
  table = new Float32Array((QUALITY_LEVELS + 1) * GAP_LEVELS);
  for (let i = 0; i < table.length; i++) {
    const quality = Math.floor(i / GAP_LEVELS) / QUALITY_LEVELS;
    const gap = (2 * ((i % GAP_LEVELS) + 0.5)) / GAP_LEVELS;
    for (let sample = 0; sample < SAMPLES; sample++) {
      // The row is symmetric, so half of one gap stands for all of it.
      const at = (gap * (sample + 0.5)) / (2 * SAMPLES);
      let miss = 1;
      for (
        let marker = at - Math.floor((1 + at) / gap) * gap;
        marker < 1 && miss > 1e-7;
        marker += gap
      ) {
        miss *= 1 - quality * (1 - Math.abs(marker));
      }
      table[i] += (1 - miss) / SAMPLES;
    }
  }
  return table;
}

/**
 * A good chain where many markers overlap and the pair score fails. Each gap is scored as if the
 * chain went on at that spacing and quality. That proves nothing, but starts a polish well.
 */
export class LatticePass {
  private readonly droppable: Uint8Array;
  private readonly weightBefore: Float64Array;
  private readonly leftHalf: Float64Array;
  private readonly halfLevel: Float64Array;
  private readonly previous: Int32Array;
  /** Covered weight left of each candidate, less the price of its chain. */
  private readonly total: Float64Array;
  /** The same with the candidate's right half; shifted by one, so that START has a place. */
  private readonly finished: Float64Array;
  private readonly farBest: WindowMaximum;

  /** Only gaps within a factor `gapRange` of the last best are tried; Infinity tries all. */
  constructor(
    private readonly sums: TentSums,
    private readonly gapRange: number,
  ) {
    const { position, quality, weight } = sums.locus;
    this.droppable = droppableCandidates(sums.locus);
    this.weightBefore = new Float64Array(position.length);
    this.leftHalf = new Float64Array(position.length);
    for (let i = 0; i < position.length; i++) {
      const even = sums.evenWeight[i] >= 0;
      this.leftHalf[i] = even ? sums.alone[i] / 2 : sums.aloneUpTo(i, position[i]);
      if (i > 0)
        this.weightBefore[i] =
          this.weightBefore[i - 1] + weightBetween(weight, position[i - 1], position[i] - 1);
    }
    this.halfLevel = quality.map((each) => (each * QUALITY_LEVELS) / 2 + 0.25);
    this.previous = new Int32Array(position.length);
    this.total = new Float64Array(position.length);
    this.finished = new Float64Array(position.length + 1);
    this.farBest = new WindowMaximum(this.finished);
  }

  run(price: number): Chain {
    const { weightBefore, leftHalf, halfLevel, previous, total, finished, farBest, gapRange } =
      this;
    const { alone } = this.sums;
    const { position, cost, earliest, latest, radius } = this.sums.locus;
    const coverage = latticeCoverage();
    const levelsPerBase = GAP_LEVELS / (2 * radius);
    farBest.reset();
    for (let i = 0, far = START, lastGap = Infinity; i < position.length; i++) {
      total[i] = finished[i + 1] = -Infinity;
      if (this.droppable[i] && alone[i] <= price * cost[i]) continue;
      while (far < latest[i] && position[i] - position[far + 1] >= 2 * radius) far++;
      const farPlace = farBest.argmax(earliest[i] + 1, far + 1);
      let before = farPlace - 1;
      let best = farPlace < 0 ? -Infinity : finished[farPlace] + leftHalf[i];
      const here = position[i];
      const weightHere = weightBefore[i];
      const levelHere = halfLevel[i];
      const last = latest[i];
      const first = Math.max(earliest[i], far + 1);
      let j = first;
      // The best gap changes slowly along a locus.
      while (j + LEAST_TRIED < last && here - position[j] > gapRange * lastGap) j++;
      // But the rules may leave no other way here.
      while (best === -Infinity && j > first && total[j] === -Infinity) j--;
      for (let nearest = Infinity; j <= last && position[j] < nearest; j++) {
        const entry =
          ((levelHere + halfLevel[j]) | 0) * GAP_LEVELS +
          (((here - position[j]) * levelsPerBase) | 0);
        const value = total[j] + (weightHere - weightBefore[j]) * coverage[entry];
        if (value > best) {
          best = value;
          before = j;
          nearest = here - (here - position[j]) / gapRange;
        }
      }
      previous[i] = before;
      lastGap = before > far ? here - position[before] : Infinity;
      total[i] = best - price * cost[i];
      finished[i + 1] = total[i] + alone[i] - leftHalf[i];
    }
    return traceChain(previous, farBest.argmax(earliest[position.length] + 1, position.length) - 1);
  }
}

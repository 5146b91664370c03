import { START, type Locus, type Selection } from '../../problem/problem';
import { weightBetween } from '../../problem/weight-profile';
import { Random } from '../../util/random';
import { firstAtLeast } from '../../util/search';

/** The weight covered by `selection[from .. to]`, which all lie in one locus. */
export type LocusScorer = (selection: Selection, from: number, to: number) => number;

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

type Samples = ReturnType<typeof placeSamples>;

/** Multiplies each marker's miss chance into the samples that it sees. */
function directScorer(
  locus: Locus,
  firstCandidate: number,
  step: number,
  samples: Samples,
): LocusScorer {
  const { first, end, firstOffset, weights } = samples;
  const { quality, radius } = locus;
  const miss = new Float64Array(weights.length).fill(1);

  const collect = (from: number, to: number) => {
    let covered = 0;
    for (let sample = from; sample < to; sample++) {
      covered += weights[sample] * (1 - miss[sample]);
      miss[sample] = 1;
    }
    return covered;
  };

  return (selection, from, to) => {
    let covered = 0;
    let [open, reached] = [0, 0];
    for (let i = from; i < to; i++) {
      const candidate = selection[i] - firstCandidate;
      let sample = first[candidate];
      if (sample > reached) {
        covered += collect(open, reached);
        open = sample;
      }
      reached = end[candidate];
      const floor = 1 - quality[candidate];
      const slope = quality[candidate] / radius;
      const stride = slope * step;
      for (let rise = slope * firstOffset[candidate]; sample < reached; sample++, rise += stride) {
        miss[sample] *= floor + Math.abs(rise);
      }
    }
    return covered + collect(open, reached);
  };
}

const SLOTS_PER_CANDIDATE = 32;

/**
 * Sums what each marker adds to those before it. Related solutions share most such neighbourhoods,
 * so gains are remembered under a hash of the marker and of the earlier ones that overlap it.
 */
function rememberingScorer(
  locus: Locus,
  firstCandidate: number,
  step: number,
  samples: Samples,
): LocusScorer {
  const { first, end, firstOffset, weights } = samples;
  const { quality, radius } = locus;
  const random = new Random(0);
  // Shifted by one, so that START has a place.
  const tags = new Int32Array(first.length + 1).map(() => random.next() * 2 ** 32);
  // The last candidate before each one that shares no sample with it.
  const lastClear = first.map((sample, i) => firstAtLeast(end, sample + 1, 0, i) - 1);
  const slotMask = -1 >>> Math.clz32(SLOTS_PER_CANDIDATE * first.length);
  const keys = new Int32Array(slotMask + 1);
  const gains = new Float64Array(slotMask + 1);
  const found = new Float64Array(Math.ceil((2 * radius) / step) + 1);

  const gainOf = (selection: Selection, from: number, last: number) => {
    const own = selection[last] - firstCandidate;
    const start = first[own];
    for (let i = last; i >= from && selection[i] - firstCandidate > lastClear[own]; i--) {
      const candidate = selection[i] - firstCandidate;
      const slope = quality[candidate] / radius;
      let rise = slope * (firstOffset[candidate] + (start - first[candidate]) * step);
      for (let k = 0; k < end[candidate] - start; k++, rise += slope * step) {
        const detect = quality[candidate] - Math.abs(rise);
        found[k] = i === last ? weights[start + k] * detect : found[k] * (1 - detect);
      }
    }
    let gain = 0;
    for (let k = 0; k < end[own] - start; k++) gain += found[k];
    return gain;
  };

  return (selection, from, to) => {
    let covered = 0;
    let back1 = START;
    let back2 = START;
    let back3 = START;
    let back4 = START;
    for (let i = from; i < to; i++) {
      const candidate = selection[i] - firstCandidate;
      const clear = lastClear[candidate];
      // Masks stand in for branches, whose mispredictions would cost more than all the rest.
      let key =
        tags[candidate + 1] ^
        (tags[back1 + 1] & ((clear - back1) >> 31)) ^
        (tags[back2 + 1] & ((clear - back2) >> 31)) ^
        (tags[back3 + 1] & ((clear - back3) >> 31));
      if (back4 > clear) {
        for (let j = i - 4; j >= from && selection[j] - firstCandidate > clear; j--)
          key ^= tags[selection[j] - firstCandidate + 1];
      }
      const slot = key & slotMask;
      if (keys[slot] !== key) {
        keys[slot] = key;
        gains[slot] = gainOf(selection, from, i);
      }
      covered += gains[slot];
      back4 = back3;
      back3 = back2;
      back2 = back1;
      back1 = candidate;
    }
    return covered;
  };
}

/** Where more markers than this see the average sample, neighbourhoods seldom recur. */
const MOST_DEPTH_REMEMBERED = 4;

/** Coverage from one base in every `step`. */
export function sampledScorer(
  locus: Locus,
  firstCandidate: number,
  step: number,
  remember: boolean,
): LocusScorer {
  const samples = placeSamples(locus, step);
  const direct = directScorer(locus, firstCandidate, step, samples);
  if (!remember) return direct;
  const remembering = rememberingScorer(locus, firstCandidate, step, samples);
  const mostMarkers = (MOST_DEPTH_REMEMBERED * samples.weights.length * step) / (2 * locus.radius);
  return (selection, from, to) =>
    (to - from <= mostMarkers ? remembering : direct)(selection, from, to);
}

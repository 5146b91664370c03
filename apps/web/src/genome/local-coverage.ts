import { firstAtLeast } from '@snpfront/core';
import type { Genome } from './genome';

const SAMPLES = 4;
/** Further markers could not change the colour. */
const NEGLIGIBLE_MISS = 1e-3;

/** The distance model's coverage along the axis, for one set of markers, to the precision of a colour. */
export class LocalCoverage {
  readonly rows: Uint32Array;
  readonly place: Float64Array;
  private readonly quality: Float64Array;
  /** Where each marker's reach begins and ends, within its contig. Both rise. */
  private readonly reachStart: Float64Array;
  private readonly reachEnd: Float64Array;
  /** The covered bases between the first marker and each. */
  private readonly coveredBefore: Float64Array;

  constructor(
    genome: Genome,
    rows: Uint32Array,
    readonly radius: number,
  ) {
    this.rows = rows.toSorted();
    const column = () => new Float64Array(rows.length);
    [this.place, this.quality, this.coveredBefore] = [column(), column(), column()];
    [this.reachStart, this.reachEnd] = [column(), column()];
    this.rows.forEach((row, i) => {
      const place = genome.place[row];
      const { start, end } = genome.contigAt(place);
      this.place[i] = place;
      this.quality[i] = genome.qualityOf(row);
      this.reachStart[i] = Math.max(start, place - radius);
      this.reachEnd[i] = Math.min(end, place + radius);
    });
    for (let i = 1; i < rows.length; i++) {
      this.coveredBefore[i] =
        this.coveredBefore[i - 1] + this.coveredInGap(i, this.place[i - 1], this.place[i]);
    }
  }

  /** Its time does not grow with the number of markers in the stretch. */
  mean(start: number, end: number): number {
    const first = firstAtLeast(this.place, start);
    const next = firstAtLeast(this.place, end, first);
    if (first === next) return this.coveredInGap(first, start, end) / (end - start);
    const between = this.coveredBefore[next - 1] - this.coveredBefore[first];
    const before = this.coveredInGap(first, start, this.place[first]);
    return (before + between + this.coveredInGap(next, this.place[next - 1], end)) / (end - start);
  }

  /** For a stretch between the marker `next` and the one before. Only what they reach is sampled. */
  private coveredInGap(next: number, start: number, end: number): number {
    const leftEnd = next > 0 ? Math.max(start, Math.min(end, this.reachEnd[next - 1])) : start;
    const rightStart = next < this.place.length ? Math.min(end, this.reachStart[next]) : end;
    return (
      this.sampled(next, start, leftEnd) + this.sampled(next, Math.max(leftEnd, rightStart), end)
    );
  }

  private sampled(next: number, start: number, end: number): number {
    if (end <= start) return 0;
    const step = (end - start) / SAMPLES;
    let sum = 0;
    for (let i = 0; i < SAMPLES; i++) sum += this.coverageAt(next, start + (i + 0.5) * step);
    return sum * step;
  }

  private coverageAt(next: number, at: number): number {
    const { place, quality, radius, reachStart, reachEnd } = this;
    let miss = 1;
    for (let i = next - 1; i >= 0 && at < reachEnd[i] && miss > NEGLIGIBLE_MISS; i--) {
      miss *= 1 - quality[i] * (1 - (at - place[i]) / radius);
    }
    for (let i = next; i < place.length && at > reachStart[i] && miss > NEGLIGIBLE_MISS; i++) {
      miss *= 1 - quality[i] * (1 - (place[i] - at) / radius);
    }
    return 1 - miss;
  }
}

import { contigKey, firstAtLeast } from '@snpfront/core';

/** Qualities and frequencies are held as bytes: 0 to STEPS, or UNKNOWN. */
export const STEPS = 200;
export const UNKNOWN = 255;
const BLOCK = 64;
const LEAST_MARGIN = 100;

/** A stretch of the axis, on which all contigs lie end to end, one unit a base. */
export interface Stretch {
  start: number;
  end: number;
}

export interface AxisContig extends Stretch {
  name: string;
  firstRow: number;
  endRow: number;
  /** The base at a position takes up the axis from `position + shift` to one more. */
  shift: number;
}

export interface GenomeSource {
  contigs: [name: string, markerCount: number][];
  genes: [name: string, contig: string, from: number, to: number][];
  /** Taken over, and turned into `place`. */
  position: Float64Array;
  quality: Uint8Array;
  /** Twice the frequency, in steps. */
  maf: Uint8Array;
}

/** A library laid out on one axis, with sums that let any stretch be summarised without a scan. */
export class Genome {
  readonly contigs: AxisContig[] = [];
  /** In the order of their starts. */
  readonly genes: (Stretch & { name: string })[];
  /** The middle of each marker's base. Rises. */
  readonly place: Float64Array;
  readonly quality: Uint8Array;
  readonly maf: Uint8Array;
  readonly whole: Stretch = { start: 0, end: 0 };
  private readonly ends: Float64Array;
  private readonly byKey: Map<string, AxisContig>;
  /** The sum of the qualities before each block of rows. */
  private readonly qualitySums: Float64Array;

  constructor({ contigs, genes, position, quality, maf }: GenomeSource) {
    [this.place, this.quality, this.maf] = [position, quality, maf];
    for (const [name, count] of contigs) this.addContig(name, count);
    this.ends = Float64Array.from(this.contigs, ({ end }) => end);
    this.byKey = new Map(this.contigs.map((contig) => [contigKey(contig.name), contig]));
    this.genes = genes
      .flatMap(([name, contigName, from, to]) => {
        const contig = this.contigNamed(contigName);
        const stretch = contig && stretchOn(contig, from, to);
        return stretch ? [{ ...stretch, name }] : [];
      })
      .sort((first, second) => first.start - second.start);
    this.qualitySums = new Float64Array(Math.floor(position.length / BLOCK) + 1);
    for (let i = 1; i < this.qualitySums.length; i++) {
      this.qualitySums[i] = this.qualitySums[i - 1] + this.sum((i - 1) * BLOCK, i * BLOCK);
    }
  }

  contigNamed(name: string): AxisContig | undefined {
    return this.byKey.get(contigKey(name));
  }

  contigIndexAt(place: number): number {
    const index = firstAtLeast(this.ends, place);
    return Math.min(this.contigs.length - 1, this.ends[index] === place ? index + 1 : index);
  }

  contigAt(place: number): AxisContig {
    return this.contigs[this.contigIndexAt(place)];
  }

  rowFrom(place: number): number {
    return firstAtLeast(this.place, place);
  }

  qualityOf(row: number): number {
    return this.sum(row, row + 1) / STEPS;
  }

  meanQuality(firstRow: number, endRow: number): number {
    return (this.sumBefore(endRow) - this.sumBefore(firstRow)) / STEPS / (endRow - firstRow);
  }

  /** A contig reaches a little past its outer markers, so that they stand clear of its ends. */
  private addContig(name: string, count: number): void {
    const firstRow = this.contigs.at(-1)?.endRow ?? 0;
    const endRow = firstRow + count;
    const [first, last] = [this.place[firstRow], this.place[endRow - 1]];
    const margin = Math.max(LEAST_MARGIN, Math.round((last - first) / 200));
    const start = this.whole.end;
    const shift = start - Math.max(1, first - margin);
    for (let row = firstRow; row < endRow; row++) this.place[row] += shift + 0.5;
    this.whole.end = last + margin + shift + 1;
    this.contigs.push({ name, firstRow, endRow, shift, start, end: this.whole.end });
  }

  private sumBefore(row: number): number {
    const block = Math.floor(row / BLOCK);
    return this.qualitySums[block] + this.sum(block * BLOCK, row);
  }

  private sum(firstRow: number, endRow: number): number {
    let sum = 0;
    for (let row = firstRow; row < endRow; row++) {
      if (this.quality[row] !== UNKNOWN) sum += this.quality[row];
    }
    return sum;
  }
}

/** The part of the bases `from` to `to` that the axis holds, if any. */
export function stretchOn(contig: AxisContig, from: number, to: number): Stretch | null {
  const start = Math.max(contig.start, from + contig.shift);
  const end = Math.min(contig.end, to + 1 + contig.shift);
  return start < end ? { start, end } : null;
}

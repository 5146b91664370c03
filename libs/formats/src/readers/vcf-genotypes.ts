import type { Line } from '../input/lines';
import { counted, LineFault, quoted } from '../input/messages';
import { minorFrequency } from '../library/cell-values';

const TAB = 9;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const BAR = 124;

/** Counts called alleles at any ploidy, on the line's bytes: this is most of a VCF's reading time. */
export class GenotypeCounter {
  private counts = new Uint32Array(16);

  constructor(private readonly sampleCount: number) {}

  /** `from` is the start of the FORMAT column. NaN where nothing was called. */
  minorFrequency(line: Line, from: number, alleleCount: number): number {
    const { bytes, end } = line;
    if (alleleCount > this.counts.length) this.counts = new Uint32Array(alleleCount);
    const { counts } = this;
    for (let allele = 0; allele < alleleCount; allele++) counts[allele] = 0;
    const afterKey = bytes[from + 2];
    const hasCalls =
      bytes[from] === 71 && bytes[from + 1] === 84 && (afterKey === TAB || afterKey === COLON);

    let samples = 0;
    let at = from;
    for (;;) {
      while (at < end && bytes[at] !== TAB) at++;
      if (at++ >= end) break;
      samples++;
      if (!hasCalls) continue;
      // Nearly every call is two one-digit alleles with nothing after them.
      const first = (bytes[at] - ZERO) >>> 0;
      const second = (bytes[at + 2] - ZERO) >>> 0;
      const between = bytes[at + 1];
      const after = bytes[at + 3];
      if (
        first < 2 &&
        second < 2 &&
        at + 3 < end &&
        (between === BAR || between === SLASH) &&
        (after === TAB || after === COLON)
      ) {
        counts[first]++;
        counts[second]++;
        at += 3;
      } else at = this.countAnyCall(line, at, alleleCount, samples);
    }
    if (samples !== this.sampleCount && !this.hasOnlyExtraTabs(line, samples)) {
      throw new LineFault(
        `the row has ${counted(samples, 'sample')} but the header names ${this.sampleCount}. If the file was cut short, copy it again; otherwise correct the row.`,
      );
    }
    return minorFrequency(counts, alleleCount);
  }

  private hasOnlyExtraTabs({ bytes, end }: Line, samples: number): boolean {
    const extra = samples - this.sampleCount;
    return extra > 0 && bytes.subarray(end - extra, end).every((byte) => byte === TAB);
  }

  /** Returns where the call ends. */
  private countAnyCall(line: Line, from: number, alleleCount: number, sample: number): number {
    const { bytes, end } = line;
    let allele = -1;
    for (let at = from; ; at++) {
      const byte = at < end ? bytes[at] : TAB;
      if (byte >= ZERO && byte < COLON) {
        allele = Math.max(allele, 0) * 10 + byte - ZERO;
        continue;
      }
      const isLast = byte === TAB || byte === COLON;
      const isLegal = isLast || byte === BAR || byte === SLASH || byte === DOT || byte === 32;
      if (!isLegal || allele >= alleleCount) {
        const call = quoted(line.text(from).split(/[\t:]/, 1)[0]);
        throw new LineFault(
          `the genotype ${call} of sample ${sample} names an allele that REF and ALT do not have. Correct it, or write "./." for no call.`,
        );
      }
      if (allele >= 0) this.counts[allele]++;
      if (isLast) return at;
      allele = -1;
    }
  }
}

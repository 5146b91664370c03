import { CallPacker, NO_CALL } from '@snpfront/core';

/** One marker's calls, whose ploidy may differ between samples, as on a sex chromosome. */
export class MixedCalls {
  private readonly packer: CallPacker;
  private readonly ploidies: Uint8Array;
  private isDiploid = true;

  constructor(sampleCount: number) {
    this.packer = new CallPacker(sampleCount);
    this.ploidies = new Uint8Array(sampleCount).fill(2);
  }

  get callRate(): number {
    return this.packer.callRate;
  }

  /** Returns the dosages, where a diploid call may be written directly. */
  startDiploidRow(): Uint8Array {
    if (!this.isDiploid) this.ploidies.fill(2);
    this.isDiploid = true;
    return this.packer.dosages;
  }

  /** A ploidy of 0 is no call. */
  set(sample: number, copies: number, ploidy: number): void {
    const isCalled = ploidy > 0 && ploidy < NO_CALL;
    this.packer.dosages[sample] = isCalled ? copies : NO_CALL;
    if (!isCalled || ploidy === 2) return;
    this.ploidies[sample] = ploidy;
    this.isDiploid = false;
  }

  /** Dosages are scaled to the highest ploidy, so that a haploid call counts as homozygous. */
  pack(): Uint32Array {
    const { packer, ploidies } = this;
    if (this.isDiploid) return packer.pack(2);
    const highest = ploidies.reduce((most, ploidy) => Math.max(most, ploidy), 2);
    packer.dosages.forEach((copies, sample) => {
      if (copies === NO_CALL) return;
      packer.dosages[sample] = Math.round((copies * highest) / ploidies[sample]);
    });
    return packer.pack(highest);
  }
}

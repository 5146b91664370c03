import type { MarkerRecord } from '@snpfront/core';

const DECLARATION = /^##INFO=<ID=(VLD|NSM|NSN|NSF|SYN),/;
const VALIDATED = /(?:^|;)VLD(?:;|$)/;
/** Missense, nonsense, frameshift, synonymous, and the reference allele of a coding variant. */
const CODING = /(?:^|;)(?:NSM|NSN|NSF|SYN|REF|CDS)(?:;|$)/;

/** dbSNP's flags. One that is absent means "no" only in a file that declares it. */
export class DbsnpFlags {
  private hasValidation = false;
  private hasCoding = false;

  get areDeclared(): boolean {
    return this.hasValidation || this.hasCoding;
  }

  readHeaderLine(text: string): void {
    const flag = DECLARATION.exec(text)?.[1];
    if (flag === 'VLD') this.hasValidation = true;
    else if (flag) this.hasCoding = true;
  }

  fill(record: MarkerRecord, info: string): void {
    if (this.hasValidation) record.validated = Number(VALIDATED.test(info));
    if (this.hasCoding) record.coding = Number(CODING.test(info));
  }
}

import { contigOfRow, textAt, type Library } from '@snpfront/core';
import type { Reference } from '../reference/reference';
import { Neighbours } from './neighbours';

export type AssayFlag =
  | 'no flanks'
  | 'flank clipped'
  | 'neighbours masked'
  | 'neighbours masked on both sides'
  | 'overlaps another variant'
  | 'contig not in reference'
  | 'alleles unknown'
  | 'reference mismatch'
  | 'reference has another allele'
  | 'alleles complemented';

export interface AssaySequence {
  /** `ACGT[A/G]ACGT`, or empty. */
  sequence: string;
  /** Known only for bases from the reference. */
  isForward: boolean;
  flags: AssayFlag[];
}

const COMPLEMENTS: Partial<Record<string, string>> = { A: 'T', C: 'G', G: 'C', T: 'A' };

function masked(bases: string, isMasked: (index: number) => boolean): string {
  return Array.from(bases, (base, index) => (isMasked(index) ? 'N' : base)).join('');
}

/** VCF spells an indel with the base before it; an assay does not. */
function sharedLength(alleles: string[]): number {
  let length = 0;
  const isShared = (allele: string) => allele[length] === alleles[0][length];
  while (length < alleles[0].length && alleles.every(isShared)) length++;
  return length;
}

function checkAgainst(site: string, alleles: string[]): [string[], AssayFlag[]] {
  if (alleles[0] === site) return [alleles, []];
  const isSnp = alleles.every((allele) => allele.length === 1);
  if (isSnp && alleles.includes(site)) return [alleles, ['reference has another allele']];
  const opposite = alleles.map((allele) => COMPLEMENTS[allele] ?? allele);
  return isSnp && opposite.includes(site)
    ? [opposite, ['reference mismatch', 'alleles complemented']]
    : [alleles, ['reference mismatch']];
}

/** The sequence to order for each marker: from the reference where it can be, else the library's. */
export class AssaySequences {
  private readonly neighbours: Neighbours;

  constructor(
    private readonly library: Library,
    private readonly flankLength: number,
    private readonly reference?: Reference,
  ) {
    this.neighbours = new Neighbours(library);
  }

  async at(row: number): Promise<AssaySequence> {
    const { library, reference } = this;
    if (!reference) return this.fromLibrary(row, []);
    const length = reference.lengthOf(contigOfRow(library, row).name);
    if (length === undefined) return this.fromLibrary(row, ['contig not in reference']);
    if (library.position[row] > length) return this.fromLibrary(row, ['reference mismatch']);
    const alleles = textAt(library.alleles, row);
    if (!/^[ACGT]+(?:\/[ACGT]+)+$/.test(alleles)) return this.fromLibrary(row, ['alleles unknown']);
    return this.fromReference(row, alleles.split('/'), reference);
  }

  private async fromReference(
    row: number,
    given: string[],
    reference: Reference,
  ): Promise<AssaySequence> {
    const { library, flankLength } = this;
    const [position, shared] = [library.position[row], sharedLength(given)];
    const [start, end] = [position + shared, position + given[0].length];
    const from = Math.max(1, Math.min(position, start - flankLength));
    const to = end + flankLength - 1;
    const bases = await reference.bases(contigOfRow(library, row).name, from, to);
    const [alleles, flags] = checkAgainst(bases.slice(position - from, end - from), given);

    const varying = this.neighbours.positions(row, start - flankLength, to);
    const shown = masked(bases, (index) => varying.has(from + index));
    const left = shown.slice(0, start - from).slice(-flankLength);
    const right = shown.slice(end - from);
    if (Math.min(left.length, right.length) < flankLength) flags.push('flank clipped');
    const isInside = (at: number) => at >= start && at < end;
    if ([...varying].some((at) => !isInside(at))) flags.push('neighbours masked');
    if ([...varying].some(isInside)) flags.push('overlaps another variant');
    const site = alleles.map((allele) => allele.slice(shared) || '-').join('/');
    return { sequence: `${left}[${site}]${right}`, isForward: true, flags };
  }

  /** A file's flanks may be of either strand, so a neighbour could lie on either side. */
  private fromLibrary(row: number, flags: AssayFlag[]): AssaySequence {
    const { library, flankLength } = this;
    const flanks = library.flanks ? textAt(library.flanks, row) : '';
    if (flanks === '') return { sequence: '', isForward: false, flags: [...flags, 'no flanks'] };
    const [before, site, after] = flanks.split(/[[\]]/);
    const [left, right] = [before.slice(-flankLength), after.slice(0, flankLength)];
    if (Math.min(left.length, right.length) < flankLength) flags.push('flank clipped');

    const [position, reach] = [library.position[row], Math.max(left.length, right.length)];
    const varying = this.neighbours.positions(row, position - reach, position + reach);
    if (varying.delete(position)) flags.push('overlaps another variant');
    if (varying.size > 0) flags.push('neighbours masked on both sides');
    const varies = (away: number) => varying.has(position - away) || varying.has(position + away);
    const maskedLeft = masked(left, (index) => varies(left.length - index));
    const maskedRight = masked(right, (index) => varies(index + 1));
    return { sequence: `${maskedLeft}[${site}]${maskedRight}`, isForward: false, flags };
  }
}

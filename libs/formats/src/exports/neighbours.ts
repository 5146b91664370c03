import { contigOfRow, firstAtLeast, textAt, type Library } from '@snpfront/core';

/** Finds the bases that the library's other variants touch, whether or not they are candidates. */
export class Neighbours {
  /** A deletion that starts this far before a flank can still reach into it. */
  private readonly longestAllele: number = 1;

  constructor(private readonly library: Library) {
    const { offsets } = library.alleles;
    for (let row = 1; row < offsets.length; row++) {
      this.longestAllele = Math.max(this.longestAllele, offsets[row] - offsets[row - 1]);
    }
  }

  /** The positions in `from .. to` at which a record other than `ownRow` varies. */
  positions(ownRow: number, from: number, to: number): Set<number> {
    const { position, alleles } = this.library;
    const { firstRow, endRow } = contigOfRow(this.library, ownRow);
    const own = textAt(alleles, ownRow);
    const found = new Set<number>();
    let row = firstAtLeast(position, from - this.longestAllele, firstRow, endRow);
    for (; row < endRow && position[row] <= to; row++) {
      if (position[row] + alleles.offsets[row + 1] - alleles.offsets[row] < from) continue;
      const text = textAt(alleles, row);
      const isSameVariant = position[row] === position[ownRow] && text === own;
      const isMonomorphic = text !== '' && !text.includes('/');
      if (isSameVariant || isMonomorphic) continue;
      const last = Math.min(to, position[row] + Math.max(1, text.indexOf('/')) - 1);
      for (let at = Math.max(from, position[row]); at <= last; at++) found.add(at);
    }
    return found;
  }
}

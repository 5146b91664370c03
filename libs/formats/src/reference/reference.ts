import { contigKey } from '@snpfront/core';
import type { StreamOptions } from '../input/limits';
import { errorAt, quoted } from '../input/messages';
import { checkIsFasta, indexFasta, type FastaContig } from './fasta-index';
import { bytesAt, type RandomAccessFile } from './random-access';

/** A reference genome. Contigs may have any spelling. */
export interface Reference {
  name: string;
  /** Undefined where it has no such contig. */
  lengthOf(contig: string): number | undefined;
  /** In upper case. Counts from 1, includes both ends, and stops at the ends of the contig. */
  bases(contig: string, from: number, to: number): Promise<string>;
}

function byteOf({ offset, lineBases, lineBytes }: FastaContig, position: number): number {
  return offset + Math.floor((position - 1) / lineBases) * lineBytes + ((position - 1) % lineBases);
}

/** Without an index, one is built first. */
export async function openReference(
  file: RandomAccessFile,
  index?: readonly FastaContig[],
  options: StreamOptions = {},
): Promise<Reference> {
  await checkIsFasta(file);
  const contigs = index ?? (await indexFasta(file, options));
  const byKey = new Map(contigs.map((contig) => [contigKey(contig.name), contig]));
  const checked = new Set<FastaContig>();
  const stale = ({ name }: FastaContig) =>
    errorAt(
      file,
      null,
      `its text does not fit its index at ${quoted(name)}. Copy it again, and remake or leave out the .fai file.`,
    );

  /** The index of another file would give wrong bases that look right. */
  async function checkStart(contig: FastaContig): Promise<void> {
    const from = Math.max(0, contig.offset - 10_000);
    const before = (await bytesAt(file, from, contig.offset - from)).toString();
    const name = /(?:^|\n)>[ \t]*(\S*)[^\n]*\n$/.exec(before)?.[1];
    if (name !== contig.name || byteOf(contig, contig.length) >= file.size) throw stale(contig);
    checked.add(contig);
  }

  return {
    name: file.name,
    lengthOf: (name) => byKey.get(contigKey(name))?.length,
    async bases(name, from, to) {
      const contig = byKey.get(contigKey(name));
      const [first, last] = [Math.max(1, from), Math.min(to, contig?.length ?? 0)];
      if (!contig || first > last) return '';
      if (!checked.has(contig)) await checkStart(contig);
      const start = byteOf(contig, first);
      const bytes = await bytesAt(file, start, byteOf(contig, last) + 1 - start);
      const bases = bytes.toString('latin1').replace(/[\r\n]/g, '');
      if (bases.length !== last - first + 1 || /[^A-Z*-]/i.test(bases)) throw stale(contig);
      return bases.toUpperCase();
    },
  };
}

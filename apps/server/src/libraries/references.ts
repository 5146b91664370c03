import { contigKey, formatCount, InputError, type Library } from '@snpfront/core';
import type { Database } from '@snpfront/database';
import type { FastaContig } from '@snpfront/formats';
import { contigReport, type MatchReport } from './attachments';
import { openUploadRanges } from './uploads';

const MOST_NAMED = 5;

const named = (contigs: readonly { name: string }[]) =>
  contigs
    .slice(0, MOST_NAMED)
    .map(({ name }) => `"${name}"`)
    .join(', ') + (contigs.length > MOST_NAMED ? ', …' : '');

/** Refuses a reference that has none of the library's contigs. */
export function matchReference(
  library: Library,
  file: { name: string },
  index: FastaContig[],
): MatchReport {
  const lengths = new Map(index.map(({ name, length }) => [contigKey(name), length]));
  const absent = library.contigs.filter(({ name }) => !lengths.has(contigKey(name)));
  const matchedContigs = library.contigs.length - absent.length;
  if (matchedContigs === 0) {
    throw new InputError(
      `${file.name}: none of its contigs (${named(index)}) is in the library (${named(absent)}). Give a file of the same build, with the same contig names.`,
    );
  }
  const short = library.contigs.filter(
    ({ name, endRow }) => library.position[endRow - 1] > (lengths.get(contigKey(name)) ?? Infinity),
  );
  const warnings = [
    absent.length > 0 && `The file has nothing for the contigs ${named(absent)}.`,
    short.length > 0 &&
      `Markers lie past the end of ${formatCount(short.length, 'contig')} (${named(short)}), which suggests another build.`,
  ].filter((warning) => warning !== false);
  return contigReport('REFERENCE', file, library, { matchedContigs, warnings });
}

/** Checks no access. Null where the library has no reference. */
export async function findReference(db: Database, libraryId: string) {
  const stored = await db.reference.findUnique({ where: { libraryId }, include: { upload: true } });
  if (!stored) return null;
  const { id, fileName, size } = stored.upload;
  return {
    file: openUploadRanges(db, { id, fileName, size: Number(size) }),
    index: stored.index as unknown as FastaContig[],
  };
}

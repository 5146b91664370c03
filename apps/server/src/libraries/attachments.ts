import { formatCount, formatNumber, type Library } from '@snpfront/core';
import type { ImportKind, Transaction } from '@snpfront/database';
import type { InputFile, JoinReport, ReadChoices } from '@snpfront/formats';
import { annotateOnThread, joinTableOnThread, type ThreadOptions } from '@snpfront/threads';
import { storableJson } from '../stored-text';
import { storeVersion } from './libraries';

export type AttachmentKindName = Exclude<ImportKind, 'PREVIEW' | 'LIBRARY'>;

export interface MatchReport extends Partial<
  Omit<JoinReport, 'unmatchedExamples' | 'unmatchedContigs'>
> {
  kind: AttachmentKindName;
  fileName: string;
  summary: string;
  warnings: string[];
  matchedContigs?: number;
}

interface Extended {
  library: Library;
  report: MatchReport;
  skippedRows: Uint8Array<ArrayBuffer> | null;
}

export function contigReport(
  kind: AttachmentKindName,
  file: { name: string },
  library: Library,
  { matchedContigs, warnings }: { matchedContigs: number; warnings: string[] },
): MatchReport {
  const summary = `It covers ${formatNumber(matchedContigs)} of ${formatCount(library.contigs.length, 'contig')}.`;
  return { kind, fileName: file.name, summary, matchedContigs, warnings };
}

export async function extendLibrary(
  base: Library,
  file: InputFile,
  { kind, choices }: { kind: Exclude<AttachmentKindName, 'REFERENCE'>; choices: ReadChoices },
  options: ThreadOptions,
): Promise<Extended> {
  if (kind !== 'TABLE') {
    const reading = { ...choices, kind: kind === 'GENES' ? 'genes' : 'geneticMap' } as const;
    const { library, report } = await annotateOnThread(base, file, reading, options);
    return { library, report: contigReport(kind, file, library, report), skippedRows: null };
  }
  const { report, ...joined } = await joinTableOnThread(base, file, choices, options);
  const { by, columns, matchedMarkers } = report;
  const summary = `It matched ${formatNumber(matchedMarkers)} of ${formatCount(base.position.length, 'marker')} by ${by}, and gave ${columns.join(', ').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}.`;
  return { ...joined, report: { ...report, kind, fileName: file.name, summary } };
}

/** Stores the version after `baseId`. False, storing nothing, if another has taken that place. */
export async function storeNextVersion(
  tx: Transaction,
  baseId: string,
  { library, report }: Extended,
): Promise<boolean> {
  const base = await tx.libraryVersion.findUniqueOrThrow({ where: { id: baseId } });
  const { libraryId, format, species, build, sha256, warnings } = base;
  const number = base.number + 1;
  await tx.$executeRaw`SELECT FROM "Library" WHERE id = ${libraryId} FOR NO KEY UPDATE`;
  if (await tx.libraryVersion.count({ where: { libraryId, number } })) return false;
  await storeVersion(tx, library, {
    ...{ libraryId, number, format, species, build, sha256, warnings },
    fileNames: [...base.fileNames, report.fileName],
    skipped: storableJson(base.skipped),
    mafSource: report.columns?.includes('maf') ? report.fileName : base.mafSource,
    matchReport: storableJson(report),
  });
  return true;
}

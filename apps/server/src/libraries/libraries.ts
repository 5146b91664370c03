import type { Library } from '@snpfront/core';
import { storeColumns, type Transaction } from '@snpfront/database';
import type { LibrarySummary } from '@snpfront/formats';
import { found, readable } from '../accounts/access';
import type { Context } from '../services';
import { storable } from '../stored-text';

export interface NewLibrary {
  teamId: string;
  name: string;
  description: string;
  isExample?: boolean;
  fileNames: string[];
  library: Library;
  summary: LibrarySummary;
}

/** Stores a library with its first version, and returns its id. */
export async function storeLibrary(tx: Transaction, input: NewLibrary): Promise<string> {
  const { library, summary, fileNames, ...labels } = input;
  const version = await tx.libraryVersion.create({
    data: {
      library: { connect: { id: (await tx.library.create({ data: labels })).id } },
      number: 1,
      fileNames,
      format: summary.format,
      markerCount: summary.markers,
      contigCount: summary.contigs,
      sampleCount: summary.samples,
      skipped: summary.skipped,
      mafSource: summary.mafSource && storable(summary.mafSource),
      hasQuality: library.quality !== null,
      hasCost: library.cost !== null,
      warnings: summary.warnings.map(storable),
    },
  });
  await storeColumns(tx, version.id, library);
  return version.libraryId;
}

export async function latestVersion(context: Context, libraryId: string) {
  const version = await context.db.libraryVersion.findFirst({
    where: { library: readable.library(libraryId, context) },
    orderBy: { number: 'desc' },
    include: { library: true },
  });
  return found(version, 'library');
}

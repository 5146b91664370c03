import type { Library } from '@snpfront/core';
import { storeColumns, type Prisma, type Transaction } from '@snpfront/database';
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

type VersionLabels = Omit<
  Prisma.LibraryVersionUncheckedCreateInput,
  `${string}Count` | `has${string}`
>;

export async function storeVersion(tx: Transaction, library: Library, labels: VersionLabels) {
  const version = await tx.libraryVersion.create({
    data: {
      ...labels,
      markerCount: library.position.length,
      contigCount: library.contigs.length,
      sampleCount: library.sampleCount,
      geneCount: library.annotations.genes?.length ?? 0,
      hasQuality: library.quality !== null,
      hasCost: library.cost !== null,
      hasFlanks: library.flanks !== null,
      hasGeneticMap: library.annotations.geneticMap !== undefined,
    },
  });
  await storeColumns(tx, version.id, library);
}

/** Stores a library with its first version, and returns its id. */
export async function storeLibrary(tx: Transaction, input: NewLibrary): Promise<string> {
  const { library, summary, fileNames, ...labels } = input;
  const { id: libraryId } = await tx.library.create({ data: labels });
  await storeVersion(tx, library, {
    libraryId,
    number: 1,
    fileNames,
    format: summary.format,
    skipped: summary.skipped,
    mafSource: summary.mafSource && storable(summary.mafSource),
    species: summary.species && storable(summary.species),
    build: summary.build && storable(summary.build),
    sha256: summary.sha256,
    warnings: summary.warnings.map(storable),
  });
  return libraryId;
}

export async function latestVersion(context: Context, libraryId: string) {
  const version = await context.db.libraryVersion.findFirst({
    where: { library: readable.library(libraryId, context) },
    orderBy: { number: 'desc' },
    include: { library: true },
  });
  return found(version, 'library');
}

import type { Library } from '@snpfront/core';
import { decodeLibrary, encodeLibrary, type ColumnChunk } from './codecs/library-columns';
import type { Database, Transaction } from './connect';

export async function storeColumns(
  tx: Transaction,
  versionId: string,
  library: Library,
): Promise<void> {
  for (const chunk of encodeLibrary(library)) {
    await tx.libraryChunk.createMany({ data: { versionId, ...chunk } });
  }
}

export async function loadColumns(db: Database, versionId: string): Promise<Library> {
  const keys = await db.libraryChunk.findMany({
    where: { versionId },
    select: { versionId: true, column: true, index: true },
  });
  const chunks: ColumnChunk[] = [];
  for (const key of keys) {
    chunks.push(
      await db.libraryChunk.findUniqueOrThrow({ where: { versionId_column_index: key } }),
    );
  }
  return decodeLibrary(chunks);
}

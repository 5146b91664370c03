// What each kind of import reads, and then stores in the transaction that finishes it.
import type { LibraryImport, Prisma, Transaction } from '@snpfront/database';
import type { InputFile, ReadChoices } from '@snpfront/formats';
import {
  indexFastaOnThread,
  previewLibraryOnThread,
  readLibraryOnThread,
  type ThreadOptions,
} from '@snpfront/threads';
import type { Services } from '../services';
import { storableJson } from '../stored-text';
import { extendLibrary, storeNextVersion } from './attachments';
import { storeLibrary } from './libraries';
import { matchReference } from './references';
import { openUploadRanges } from './uploads';

export interface Reading {
  request: LibraryImport;
  files: InputFile[];
  options: Pick<ThreadOptions, 'signal' | 'niceness'>;
  onProgress(share: number): Promise<void>;
}

/** Gives what to note on the import, or null if the library has moved on and it must read again. */
type Store = (tx: Transaction) => Promise<Prisma.LibraryImportUncheckedUpdateManyInput | null>;

async function keepSkippedRows(
  tx: Transaction,
  importId: string,
  bytes: Uint8Array<ArrayBuffer> | null,
) {
  if (bytes) await tx.importSkippedRows.createMany({ data: { importId, bytes } });
  return { hasSkippedRows: bytes !== null };
}

export async function readImport(services: Services, reading: Reading): Promise<Store> {
  const { request, files, options, onProgress } = reading;
  const { id, kind, teamId, name, description, fileNames, uploadIds } = request;
  const [file, ...companions] = files;
  const choices = request.choices as ReadChoices;

  if (kind === 'PREVIEW') {
    const { preview, skippedRows } = await previewLibraryOnThread(files, choices, options);
    const suggestion = preview.problem?.suggestion;
    return async (tx) => ({
      preview: storableJson(preview),
      ...(suggestion && { suggestion: storableJson(suggestion) }),
      ...(await keepSkippedRows(tx, id, preview.summary && skippedRows)),
    });
  }
  if (kind === 'LIBRARY') {
    const content = await readLibraryOnThread(file, { ...choices, ...options, companions });
    return async (tx) => ({
      libraryId: await storeLibrary(tx, { teamId, name, description, fileNames, ...content }),
    });
  }

  const { libraryId, id: baseId } = await services.db.libraryVersion.findFirstOrThrow({
    where: { library: { imports: { some: { id } } } },
    orderBy: { number: 'desc' },
  });
  const base = await services.loadLibrary(baseId);
  if (kind !== 'REFERENCE') {
    const extended = await extendLibrary(base, file, { kind, choices }, options);
    return async (tx) =>
      (await storeNextVersion(tx, baseId, extended))
        ? keepSkippedRows(tx, id, extended.skippedRows)
        : null;
  }

  const [uploadId, size] = [uploadIds[0], file.size ?? 0];
  const fasta = openUploadRanges(services.db, { id: uploadId, fileName: file.name, size });
  const read = (offset: number, length: number) =>
    onProgress(offset / size).then(() => fasta.read(offset, length));
  const index = await indexFastaOnThread({ ...fasta, read }, options);
  const matchReport = storableJson(matchReference(base, file, index));
  return async (tx) => {
    const data = { uploadId, index: storableJson(index), matchReport };
    await tx.reference.upsert({
      where: { libraryId },
      create: { libraryId, ...data },
      update: data,
      select: { libraryId: true },
    });
    return {};
  };
}

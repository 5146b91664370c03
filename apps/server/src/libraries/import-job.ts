import type { Prisma, Transaction } from '@snpfront/database';
import type { InputFile } from '@snpfront/formats';
import { ThreadInputError } from '@snpfront/threads';
import { Superseded, type Attempt, type JobKind } from '../jobs/job-kind';
import { UNFINISHED } from '../jobs/job-status';
import type { Services } from '../services';
import { storableJson } from '../stored-text';
import { readImport, type Reading } from './import-work';
import { changeImport } from './imports';
import { openUploads } from './uploads';

const PROGRESS_MS = 250;
/** The rest of the bar stands for sorting and storing. */
const READING_SHARE = 0.9;

async function write(
  tx: Transaction,
  attempt: Attempt,
  data: Prisma.LibraryImportUncheckedUpdateManyInput,
): Promise<void> {
  if (!(await changeImport(tx, { ...attempt, status: 'RUNNING' }, data))) throw new Superseded();
}

/** Writes the share that has been read, now and then. */
function progressWriter({ db }: Services, attempt: Attempt): Reading['onProgress'] {
  let writtenAt = Date.now();
  return async (share) => {
    if (Date.now() - writtenAt < PROGRESS_MS) return;
    writtenAt = Date.now();
    await write(db, attempt, { progress: share * READING_SHARE });
  };
}

/** The same files, which report how much of them has been read. */
function withProgress(files: InputFile[], report: Reading['onProgress']): InputFile[] {
  const total = files.reduce((sum, { size = 0 }) => sum + size, 0);
  const furthest = files.map(() => 0);
  return files.map((file, index) => ({
    ...file,
    async *open() {
      let read = 0;
      for await (const chunk of file.open()) {
        yield chunk;
        read += chunk.length;
        furthest[index] = Math.max(furthest[index], read);
        await report(furthest.reduce((sum, bytes) => sum + bytes) / total);
      }
    },
  }));
}

async function perform(services: Services, attempt: Attempt, signal: AbortSignal): Promise<void> {
  const { db, tuning } = services;
  const request = await db.libraryImport.findUniqueOrThrow({ where: { id: attempt.id } });
  const onProgress = progressWriter(services, attempt);
  const files = withProgress(await openUploads(db, request.teamId, request.uploadIds), onProgress);
  const options = { signal, niceness: tuning.niceness };
  const store = await readImport(services, { request, files, options, onProgress }).catch(
    async (error: unknown) => {
      if (error instanceof ThreadInputError && error.suggestion)
        await write(db, attempt, { suggestion: storableJson(error.suggestion) });
      throw error;
    },
  );
  const isStored = await db.$transaction(async (tx) => {
    const outcome = await store(tx);
    if (!outcome) return false;
    const isOpen = request.kind === 'PREVIEW';
    const finishedAt = new Date();
    await write(tx, attempt, { ...outcome, status: 'SUCCEEDED', progress: 1, isOpen, finishedAt });
    const used = { id: { in: request.uploadIds }, references: { none: {} } };
    if (!isOpen) await tx.upload.deleteMany({ where: used });
    return true;
  });
  if (!isStored) await perform(services, attempt, signal);
}

export const importJob: JobKind = {
  name: 'import',
  concurrency: 2,
  resumes: false,
  async claim({ db }, id) {
    const claimed = await changeImport(
      db,
      { id, status: { in: UNFINISHED } },
      { status: 'RUNNING', attempt: { increment: 1 }, progress: 0, startedAt: new Date() },
    );
    return claimed && { id, attempt: claimed.attempt };
  },
  perform,
  end: write,
};

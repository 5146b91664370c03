import type { Prisma, Transaction } from '@snpfront/database';
import type { InputFile, ReadOptions } from '@snpfront/formats';
import { readLibraryOnThread } from '@snpfront/threads';
import { Superseded, type Attempt, type JobKind } from '../jobs/job-kind';
import { UNFINISHED } from '../jobs/job-status';
import type { Services } from '../services';
import { changeImport } from './imports';
import { storeLibrary } from './libraries';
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

/** The same files, which report now and then how much of them has been read. */
function withProgress(files: InputFile[], report: (share: number) => Promise<void>): InputFile[] {
  const total = files.reduce((sum, { size = 0 }) => sum + size, 0);
  const furthest = files.map(() => 0);
  let reportedAt = Date.now();
  return files.map((file, index) => ({
    ...file,
    async *open() {
      let read = 0;
      for await (const chunk of file.open()) {
        yield chunk;
        read += chunk.length;
        furthest[index] = Math.max(furthest[index], read);
        if (Date.now() - reportedAt < PROGRESS_MS) continue;
        reportedAt = Date.now();
        await report(furthest.reduce((sum, bytes) => sum + bytes) / total);
      }
    },
  }));
}

async function perform(
  { db, tuning }: Services,
  attempt: Attempt,
  signal: AbortSignal,
): Promise<void> {
  const request = await db.libraryImport.findUniqueOrThrow({ where: { id: attempt.id } });
  const { teamId, uploadIds, name, description, fileNames } = request;
  const [file, ...companions] = withProgress(await openUploads(db, teamId, uploadIds), (share) =>
    write(db, attempt, { progress: share * READING_SHARE }),
  );
  const columns = request.columns as ReadOptions['columns'];
  const content = await readLibraryOnThread(file, {
    companions,
    columns,
    signal,
    niceness: tuning.niceness,
  });
  await db.$transaction(async (tx) => {
    const libraryId = await storeLibrary(tx, { teamId, name, description, fileNames, ...content });
    await write(tx, attempt, {
      status: 'SUCCEEDED',
      progress: 1,
      libraryId,
      finishedAt: new Date(),
    });
    await tx.upload.deleteMany({ where: { id: { in: uploadIds } } });
  });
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

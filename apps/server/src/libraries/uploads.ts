import { formatNumber, InputError } from '@snpfront/core';
import type { Database } from '@snpfront/database';
import type { InputFile, RandomAccessFile } from '@snpfront/formats';
import { requireEditor } from '../accounts/access';
import { variableOf } from '../limits';
import { LimitError } from '../refusals';
import type { Context, Services } from '../services';
import { checkedText } from '../stored-text';

/** Stored references are read by this size, so it cannot change. */
const CHUNK_BYTES = 2 ** 20;

export interface StoredUpload {
  id: string;
  fileName: string;
  size: number;
}

async function* inChunks(stream: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer<ArrayBuffer>> {
  let pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of stream) {
    pieces.push(piece);
    length += piece.length;
    if (length < CHUNK_BYTES) continue;
    let rest = Buffer.concat(pieces);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) {
      yield rest.subarray(0, CHUNK_BYTES);
    }
    [pieces, length] = [[rest], rest.length];
  }
  if (length > 0) yield Buffer.concat(pieces);
}

function checkUploadSize({ limits: { uploadBytes } }: Context, size: number): void {
  if (size <= uploadBytes) return;
  throw new LimitError(
    'uploadBytes',
    uploadBytes,
    `This server takes files of up to ${formatNumber(uploadBytes)} bytes. Compress it with gzip, or ask the administrator to raise ${variableOf('uploadBytes')}.`,
  );
}

/** Streams a file into Postgres. One that breaks off leaves nothing. */
export async function storeUpload(
  context: Context,
  file: {
    teamId: string;
    fileName: string | null;
    statedSize: number;
    content: AsyncIterable<Uint8Array>;
  },
): Promise<StoredUpload> {
  const { db } = context;
  await requireEditor(context, file.teamId);
  const fileName = checkedText(file.fileName, 'The file name');
  if (!fileName) throw new InputError('Name the file, as in ?name=markers.vcf.gz.');
  checkUploadSize(context, file.statedSize);

  const { id } = await db.upload.create({ data: { teamId: file.teamId, fileName } });
  try {
    let [index, size] = [0, 0];
    for await (const bytes of inChunks(file.content)) {
      size += bytes.length;
      checkUploadSize(context, size);
      await db.uploadChunk.createMany({ data: { uploadId: id, index: index++, bytes } });
    }
    await db.upload.update({ where: { id }, data: { size } });
    return { id, fileName, size };
  } catch (error) {
    await db.upload.deleteMany({ where: { id } });
    throw error;
  }
}

const gone = () => new InputError('An uploaded file is no longer kept. Upload it again.');

async function* readChunks(db: Database, { id, size }: StoredUpload): AsyncGenerator<Uint8Array> {
  for (let [index, read] = [0, 0]; read < size; index++) {
    const chunk = await db.uploadChunk.findUnique({
      where: { uploadId_index: { uploadId: id, index } },
    });
    if (!chunk) throw gone();
    read += chunk.bytes.length;
    yield chunk.bytes;
  }
}

/** A team's whole uploads as files to read, in the order of `ids`. */
export async function openUploads(
  db: Database,
  teamId: string,
  ids: string[],
): Promise<InputFile[]> {
  const uploads = await db.upload.findMany({ where: { teamId, id: { in: ids } } });
  return ids.map((id) => {
    const upload = uploads.find((candidate) => candidate.id === id);
    if (upload?.size == null) throw gone();
    const stored = { ...upload, size: Number(upload.size) };
    return { name: stored.fileName, size: stored.size, open: () => readChunks(db, stored) };
  });
}

/** Fetches only the bytes that are asked for. */
export function openUploadRanges(db: Database, upload: StoredUpload): RandomAccessFile {
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let at = offset; at < offset + length;) {
      const [index, start] = [Math.floor(at / CHUNK_BYTES), at % CHUNK_BYTES];
      const count = Math.min(CHUNK_BYTES - start, offset + length - at);
      const [piece] = await db.$queryRaw<{ bytes: Uint8Array }[]>`
        SELECT substr(bytes, ${start + 1}::int, ${count}::int) AS bytes FROM "UploadChunk"
        WHERE "uploadId" = ${upload.id} AND index = ${index}`;
      if (!piece) throw gone();
      pieces.push(piece.bytes);
      at += count;
    }
    return Buffer.concat(pieces);
  }
  return { name: upload.fileName, size: upload.size, read };
}

export async function discardOldUploads({ db }: Pick<Services, 'db'>): Promise<void> {
  await db.$executeRaw`
    DELETE FROM "Upload" AS upload WHERE "createdAt" < now() - interval '1 day' AND NOT EXISTS (
      SELECT FROM "LibraryImport"
      WHERE status IN ('QUEUED', 'RUNNING') AND upload.id = ANY ("uploadIds"))
      AND NOT EXISTS (SELECT FROM "Reference" WHERE "uploadId" = upload.id)`;
}

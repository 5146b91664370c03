// Format 1: the line `snpfront backup 1`, then one gzip stream of frames, whose checksum covers
// them all. A frame is a letter, a 32-bit big-endian length, and that many bytes:
//   M  the manifest, as JSON
//   R  a piece of the current table, in Postgres's COPY text format
//   E  the end of a table; tables come in the manifest's order
import { createReadStream } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { pipeline as pipe } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { InputError } from '@snpfront/core';

const VERSION = 1;
const FIRST_LINE = /^snpfront backup (\d+)\n/;
const HEAD_BYTES = 5;
const LARGEST_FRAME_BYTES = 2 ** 26;

export interface Frame {
  kind: 'M' | 'R' | 'E';
  bytes: Buffer;
}

export function damaged(path: string, cause: string): InputError {
  return new InputError(
    `${path} is damaged (${cause}), so nothing was restored. Use another copy of the backup.`,
  );
}

export async function writeFrames(file: FileHandle, frames: AsyncIterable<Frame>): Promise<void> {
  async function* framed() {
    for await (const { kind, bytes } of frames) {
      const head = Buffer.alloc(HEAD_BYTES, kind);
      head.writeUInt32BE(bytes.length, 1);
      yield Buffer.concat([head, bytes]);
    }
  }
  await file.writeFile(`snpfront backup ${VERSION}\n`);
  await pipeline(framed, createGzip({ level: 1, chunkSize: 2 ** 18 }), async (packed) => {
    for await (const chunk of packed as AsyncIterable<Buffer>) await file.writeFile(chunk);
  });
  await file.sync();
}

async function firstLineLength(path: string): Promise<number> {
  const start = Buffer.alloc(32);
  try {
    const file = await open(path);
    await file.read(start).finally(() => file.close());
  } catch (error) {
    throw new InputError(`Cannot read ${path} (${(error as Error).message}). Check the path.`);
  }
  const line = FIRST_LINE.exec(start.toString('latin1'));
  if (!line)
    throw new InputError(`${path} is no backup. Give a file that \`snpfront backup\` made.`);
  if (Number(line[1]) === VERSION) return line[0].length;
  throw new InputError(`${path} is a backup in format ${line[1]}, which needs a newer snpfront.`);
}

/** Damage may show only at the very end, so act on the frames in a way that can be undone. */
export async function* readFrames(path: string): AsyncGenerator<Frame, void> {
  const packed = createReadStream(path, { start: await firstLineLength(path) });
  const chunks = pipe(packed, createGunzip({ chunkSize: 2 ** 18 }), () => {});
  let rest: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of chunks as AsyncIterable<Buffer>) {
      rest = Buffer.concat([rest, chunk]);
      while (rest.length >= HEAD_BYTES) {
        const kind = rest.toString('latin1', 0, 1);
        const end = HEAD_BYTES + rest.readUInt32BE(1);
        if ((kind !== 'M' && kind !== 'R' && kind !== 'E') || end > LARGEST_FRAME_BYTES)
          throw new Error('a frame is not valid');
        if (rest.length < end) break;
        yield { kind, bytes: rest.subarray(HEAD_BYTES, end) };
        rest = rest.subarray(end);
      }
    }
    if (rest.length > 0) throw new Error('it ends inside a frame');
  } catch (error) {
    throw damaged(path, (error as Error).message);
  }
}

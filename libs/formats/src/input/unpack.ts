import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { peek, startsWith, type Chunks } from './chunks';
import type { InputFile } from './input-file';
import { limitsOf, type StreamOptions } from './limits';
import { counted, errorAt } from './messages';

const BGZIP_END = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex');
const COPY_AGAIN = 'Download or copy it again.';

async function* storedBytes(file: InputFile, options: StreamOptions): Chunks {
  let bytesRead = 0;
  for await (const chunk of file.open()) {
    options.onProgress?.((bytesRead += chunk.length));
    yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  }
}

/** A bgzip file cut between two blocks is valid gzip; only its missing last block tells. */
async function* checkBgzipEnd(file: InputFile, packed: Chunks): Chunks {
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of packed) {
    tail = Buffer.concat([tail, chunk.subarray(-BGZIP_END.length)]).subarray(-BGZIP_END.length);
    yield chunk;
  }
  if (!tail.equals(BGZIP_END)) {
    throw errorAt(
      file,
      null,
      `the file is truncated: bgzip's end marker is missing. ${COPY_AGAIN}`,
    );
  }
}

async function* gunzip(file: InputFile, packed: Chunks): Chunks {
  const unpacked = createGunzip({ chunkSize: 1 << 18 });
  // A failure on either side surfaces when `unpacked` is read.
  pipeline(Readable.from(packed, { highWaterMark: 2 }), unpacked, () => undefined);
  try {
    yield* unpacked as Chunks;
  } catch (error) {
    const code: unknown = (error as { code?: unknown } | null)?.code;
    if (typeof code !== 'string' || !code.startsWith('Z_')) throw error;
    const cause = code === 'Z_BUF_ERROR' ? 'truncated' : 'damaged';
    throw errorAt(file, null, `the file is ${cause}: it cannot be unpacked. ${COPY_AGAIN}`);
  }
}

/** The file's bytes, unpacked if they are gzip or bgzip, whatever the name. */
export async function* unpackedBytes(file: InputFile, options: StreamOptions): Chunks {
  const [start, stored] = await peek(storedBytes(file, options), 16);
  const isBgzip = start[3] === 4 && start.toString('latin1', 12, 14) === 'BC';
  const chunks = startsWith(start, '\x1f\x8b')
    ? gunzip(file, isBgzip ? checkBgzipEnd(file, stored) : stored)
    : stored;
  const limit = limitsOf(options).unpackedBytes;
  let total = 0;
  for await (const chunk of chunks) {
    options.signal?.throwIfAborted();
    if ((total += chunk.length) > limit) {
      const cure = 'Drop samples or regions that you do not need.';
      throw errorAt(
        file,
        null,
        `it holds more than the limit of ${counted(limit, 'byte')}. ${cure}`,
      );
    }
    yield chunk;
  }
}

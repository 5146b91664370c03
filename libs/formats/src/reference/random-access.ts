import { open } from 'node:fs/promises';
import { fileAt } from '../input/input-file';
import { errorAt } from '../input/messages';

/** A file that is too large to hold, read in pieces. */
export interface RandomAccessFile {
  name: string;
  size: number;
  /** Never asked for bytes past `size`. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

export function randomAccessAt(path: string): RandomAccessFile {
  const { size } = fileAt(path);
  if (size === undefined) {
    throw errorAt({ name: path }, null, 'this is a folder or a pipe. Name a file.');
  }
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const handle = await open(path).catch(() => {
      throw errorAt({ name: path }, null, 'it cannot be read. Check its permissions.');
    });
    try {
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    } finally {
      await handle.close();
    }
  }
  return { name: path, size, read };
}

export async function bytesAt(
  file: RandomAccessFile,
  offset: number,
  length: number,
): Promise<Buffer> {
  const available = Math.min(length, file.size - offset);
  if (available <= 0) return Buffer.alloc(0);
  const bytes = await file.read(offset, available);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

import { createHash } from 'node:crypto';
import type { InputFile } from './input-file';

/** The same file, hashed as it is read, so that the checksum costs no pass of its own. */
export function withChecksum(file: InputFile): InputFile & { sha256(): Promise<string> } {
  let digest: string | undefined;
  async function* open(): AsyncGenerator<Uint8Array> {
    const hash = createHash('sha256');
    for await (const chunk of file.open()) {
      hash.update(chunk);
      yield chunk;
    }
    digest = hash.digest('hex');
  }
  async function sha256(): Promise<string> {
    const chunks = open();
    while (digest === undefined) await chunks.next();
    return digest;
  }
  return { name: file.name, size: file.size, open, sha256 };
}

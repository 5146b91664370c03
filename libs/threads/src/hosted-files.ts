// Files that stay with the thread that opened them, read from another.
import type { InputFile } from '@snpfront/formats';

export type FileLabel = Omit<InputFile, 'open'>;

export interface FileHost {
  /** Returns the number of a new reading. */
  open(file: number): Promise<number>;
  /** Null at the end. */
  read(reading: number): Promise<Uint8Array | null>;
}

function hostFiles(files: InputFile[]): FileHost & { close(): Promise<void> } {
  const readings: AsyncIterator<Uint8Array>[] = [];
  return {
    open: async (file) => readings.push(files[file].open()[Symbol.asyncIterator]()) - 1,
    async read(reading) {
      const step = await readings[reading].next();
      return step.done ? null : step.value;
    },
    async close() {
      await Promise.allSettled(readings.map(async (reading) => reading.return?.()));
    },
  };
}

export async function withHostedFiles<Result>(
  files: InputFile[],
  work: (labels: FileLabel[], host: FileHost) => Promise<Result>,
): Promise<Result> {
  const host = hostFiles(files);
  try {
    return await work(
      files.map(({ name, size }) => ({ name, size })),
      host,
    );
  } finally {
    await host.close();
  }
}

export function hostedFiles(labels: FileLabel[], host: FileHost): InputFile[] {
  return labels.map((label, file) => ({
    ...label,
    async *open() {
      const reading = await host.open(file);
      // One chunk ahead, so that fetching and parsing overlap.
      let next = host.read(reading);
      for (let chunk = await next; chunk; chunk = await next) {
        next = host.read(reading);
        yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      }
    },
  }));
}

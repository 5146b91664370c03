// The work of @snpfront/formats off the calling thread, on files that stay with the caller.
import { once } from 'node:events';
import { PassThrough, type Readable } from 'node:stream';
import type { Library } from '@snpfront/core';
import type {
  ExportFormat,
  FastaContig,
  InputFile,
  ListKind,
  RandomAccessFile,
  ReadChoices,
} from '@snpfront/formats';
import type { ExportHost, PlainExportContext } from './file-jobs';
import { withHostedFiles } from './hosted-files';
import { runJob, type ThreadOptions } from './run-job';
import type { PlainReadOptions } from './service-jobs';

export function previewLibraryOnThread(
  files: InputFile[],
  choices: ReadChoices,
  options: ThreadOptions = {},
) {
  return withHostedFiles(files, (labels, host) =>
    runJob('previewLibrary', { labels, choices }, options, host),
  );
}

export function joinTableOnThread(
  library: Library,
  file: InputFile,
  choices: ReadChoices,
  options: ThreadOptions = {},
) {
  return withHostedFiles([file], (labels, host) =>
    runJob('joinTable', { library, labels, choices }, options, host),
  );
}

export function annotateOnThread(
  library: Library,
  file: InputFile,
  { kind, ...choices }: ReadChoices & { kind: 'genes' | 'geneticMap' },
  options: ThreadOptions = {},
) {
  return withHostedFiles([file], (labels, host) =>
    runJob('annotate', { library, kind, labels, choices }, options, host),
  );
}

export function readListOnThread(
  file: InputFile,
  { kind, ...choices }: PlainReadOptions & { kind: ListKind },
  options: ThreadOptions = {},
) {
  return withHostedFiles([file], (labels, host) =>
    runJob('readList', { kind, labels, choices }, options, host),
  );
}

export function indexFastaOnThread(file: RandomAccessFile, options: ThreadOptions = {}) {
  return runJob('indexFasta', { name: file.name, size: file.size }, options, file);
}

/** The thread keeps pace with the stream's reader, and ends when the stream is destroyed. */
export function writeExportOnThread(
  format: ExportFormat,
  context: PlainExportContext,
  reference: { file: RandomAccessFile; index: FastaContig[] } | null,
  options: Pick<ThreadOptions, 'niceness'> = {},
): Readable {
  const output = new PassThrough();
  const closed = new AbortController();
  const { signal } = closed;
  output.on('close', () => closed.abort());
  const host: ExportHost = {
    read: reference?.file.read,
    async write(chunk) {
      if (!output.write(chunk)) await once(output, 'drain', { signal });
    },
  };
  const fasta = reference && {
    name: reference.file.name,
    size: reference.file.size,
    index: reference.index,
  };
  runJob('writeExport', { format, context, fasta }, { ...options, signal }, host).then(
    () => output.end(),
    (error: Error) => output.destroy(error),
  );
  return output;
}

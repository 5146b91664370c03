// The jobs that read or write a server's files.
import { gzipSync } from 'node:zlib';
import type { Library, OptimizeOptions } from '@snpfront/core';
import type {
  ExportContext,
  ExportFormat,
  FastaContig,
  ListKind,
  RandomAccessFile,
  SkippedRow,
} from '@snpfront/formats';
import { hostAt } from './host-calls';
import { hostedFiles, type FileHost, type FileLabel } from './hosted-files';
import type { JobThread, PlainReadOptions } from './service-jobs';

const MOST_SKIPPED_ROWS = 100_000;

// Loaded late, so that a solver's threads start without the readers.
const formats = () => import('@snpfront/formats');

interface Reading {
  labels: FileLabel[];
  choices: PlainReadOptions;
}

export type RangeLabel = Omit<RandomAccessFile, 'read'>;
export type PlainExportContext = Omit<ExportContext, 'reference' | 'onWarning'>;

export interface ExportHost {
  read?: RandomAccessFile['read'];
  write(chunk: Uint8Array): Promise<void>;
}

/** Keeps the first skipped rows, to give them as gzipped CSV, or as null if there were none. */
function skippedRowKeeper() {
  const rows: SkippedRow[] = [];
  return {
    onSkipped: (row: SkippedRow) => void (rows.length < MOST_SKIPPED_ROWS && rows.push(row)),
    async packed() {
      if (rows.length === 0) return null;
      return new Uint8Array(gzipSync([...(await formats()).skippedCsv(rows)].join('')));
    },
  };
}

const filesOf = (labels: FileLabel[], { port }: JobThread) =>
  hostedFiles(labels, hostAt<FileHost>(port));

export const FILE_JOBS = {
  async previewLibrary({ labels, choices }: Reading, _: OptimizeOptions, thread: JobThread) {
    const { previewLibrary } = await formats();
    const [file, ...companions] = filesOf(labels, thread);
    const { onSkipped, packed } = skippedRowKeeper();
    const preview = await previewLibrary(file, { ...choices, companions, onSkipped });
    return { preview, skippedRows: await packed() };
  },

  async joinTable(
    { library, labels, choices }: Reading & { library: Library },
    _: OptimizeOptions,
    thread: JobThread,
  ) {
    const { joinTable } = await formats();
    const { onSkipped, packed } = skippedRowKeeper();
    const joined = await joinTable(library, filesOf(labels, thread)[0], { ...choices, onSkipped });
    return { ...joined, skippedRows: await packed() };
  },

  async annotate(
    input: Reading & { library: Library; kind: 'genes' | 'geneticMap' },
    _: OptimizeOptions,
    thread: JobThread,
  ) {
    const { annotateLibrary, readGenes, readGeneticMap } = await formats();
    const [file] = filesOf(input.labels, thread);
    const remarks: string[] = [];
    const options = { ...input.choices, onWarning: (text: string) => void remarks.push(text) };
    const annotations =
      input.kind === 'genes'
        ? await readGenes(file, options)
        : { geneticMap: await readGeneticMap(file, options) };
    const { library, report } = annotateLibrary(input.library, annotations, file);
    return { library, report: { ...report, warnings: [...remarks, ...report.warnings] } };
  },

  async readList(
    { kind, labels, choices }: Reading & { kind: ListKind },
    _: OptimizeOptions,
    thread: JobThread,
  ) {
    const { LIST_READERS } = await formats();
    const warnings: string[] = [];
    const entries: unknown[] = await LIST_READERS[kind](filesOf(labels, thread)[0], {
      ...choices,
      onWarning: (text) => void warnings.push(text),
    });
    return { entries, warnings };
  },

  async indexFasta(label: RangeLabel, _: OptimizeOptions, { port }: JobThread) {
    const { read } = hostAt<RandomAccessFile>(port);
    return (await formats()).indexFasta({ ...label, read });
  },

  async writeExport(
    input: {
      format: ExportFormat;
      context: PlainExportContext;
      fasta: (RangeLabel & { index: FastaContig[] }) | null;
    },
    _: OptimizeOptions,
    { port }: JobThread,
  ) {
    const { openReference, writeExport } = await formats();
    const { format, context, fasta } = input;
    const { read, write } = hostAt<Required<ExportHost>>(port);
    const reference = fasta ? await openReference({ ...fasta, read }, fasta.index) : undefined;
    for await (const chunk of writeExport(format, { ...context, reference })) {
      // A copy, since a large argument is moved.
      await write(new Uint8Array(chunk as Buffer));
    }
  },
};

export interface Limits {
  lineBytes: number;
  /** After unpacking, for a gzip file. */
  unpackedBytes: number;
  markers: number;
  contigs: number;
  /** Ids, alleles and flanks together; their columns have 32-bit offsets. */
  textLength: number;
  /** An xlsx file is held in memory. These two count all of its sheets, unpacked. */
  workbookBytes: number;
  workbookCells: number;
  /** Packed genotypes past this are not kept; the markers and their frequencies are. */
  genotypeBytes: number;
}

export const LIMITS: Readonly<Limits> = {
  lineBytes: 64e6,
  unpackedBytes: 500e9,
  markers: 50e6,
  contigs: 2e6,
  textLength: 900e6,
  workbookBytes: 250e6,
  workbookCells: 20e6,
  genotypeBytes: 2e9,
};

export interface StreamOptions {
  signal?: AbortSignal;
  /** Counts the file's bytes as stored, so it ends at the file's size. */
  onProgress?(bytesRead: number): void;
  /** For a doubt about the text itself. `readLibrary` puts these in its summary instead. */
  onWarning?(message: string): void;
  limits?: Partial<Limits>;
}

export function limitsOf(options: StreamOptions): Limits {
  return { ...LIMITS, ...options.limits };
}

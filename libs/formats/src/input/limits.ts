export interface Limits {
  lineBytes: number;
  /** After unpacking, for a gzip file. */
  unpackedBytes: number;
  markers: number;
  contigs: number;
  /** Ids and alleles together; their columns have 32-bit offsets. */
  textLength: number;
}

export const LIMITS: Readonly<Limits> = {
  lineBytes: 64e6,
  unpackedBytes: 500e9,
  markers: 50e6,
  contigs: 2e6,
  textLength: 900e6,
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

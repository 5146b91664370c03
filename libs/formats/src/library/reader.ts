import type { HeadLine } from '../input/head';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import type { ColumnChoices } from '../table/column-names';
import type { MarkerCollector } from './marker-collector';

export interface ReadOptions extends StreamOptions {
  /** The other files of a PLINK set, known by their extensions. */
  companions?: InputFile[];
  /** A table's column for a role: its name, its number from 1, or `none`. */
  columns?: ColumnChoices;
  /** A table's qualities are divided by this: 100 for percentages. */
  qualityScale?: number;
}

export interface Source {
  file: InputFile;
  head: HeadLine[];
  options: ReadOptions;
}

/** A format. Adding one is a file that exports this, and an entry in `READERS`. */
export interface Reader {
  recognises(source: Source): boolean;
  read(source: Source, markers: MarkerCollector): Promise<{ format: string; samples: number }>;
}

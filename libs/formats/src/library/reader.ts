import type { HeadLine } from '../input/head';
import type { InputFile } from '../input/input-file';
import type { StreamOptions } from '../input/limits';
import type { ColumnChoices } from '../table/column-names';
import type { MarkerCollector, SkippedRow } from './marker-collector';

/** What a user may say of how to read a file. Plain data. */
export interface ReadChoices {
  /** A table's column for a role: its name, its number from 1, or `none`. */
  columns?: ColumnChoices;
  /** A table's qualities, or else its design scores, are divided by this: 100 for percentages. */
  qualityScale?: number;
  /** A workbook's sheet: its name, or its number from 1. */
  sheet?: string;
  /** The contig of a file that names none: Haploview info, or a genetic map. */
  contig?: string;
  /** How a table's rows find their markers. Default: by id, where it has ids. */
  matchBy?: 'id' | 'position';
  /** These two take the place of what the file states. */
  species?: string;
  build?: string;
}

export interface ReadOptions extends StreamOptions, ReadChoices {
  /** The other files of a PLINK set, known by their extensions. */
  companions?: InputFile[];
  onSkipped?(row: SkippedRow): void;
}

export interface Source {
  file: InputFile;
  head: HeadLine[];
  options: ReadOptions;
  /** Where `file` is the text of a workbook's sheet, the name of that sheet. */
  sheet?: string;
}

/** A format. Adding one is a file that exports this, and an entry in `READERS`. */
export interface Reader {
  recognises(source: Source): boolean;
  read(source: Source, markers: MarkerCollector): Promise<{ format: string; samples: number }>;
}

import {
  COLUMN_ROLES,
  companionsAt,
  fileAt,
  readLibrary,
  type InputFile,
  type ReadOptions,
} from '@snpfront/formats';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { withProgress } from '../output/progress-bar';
import { printRemarks } from '../output/summaries';

export interface LibraryFlags {
  column?: ReadOptions['columns'];
  qualityScale?: number;
  json?: boolean;
}

function parseColumn(text: string, earlier: ReadOptions['columns']): ReadOptions['columns'] {
  const [, role = '', name] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (COLUMN_ROLES.some((known) => known === role)) return { ...earlier, [role]: name };
  throw new InvalidArgumentError(`Write ROLE=NAME, with a role from ${COLUMN_ROLES.join(', ')}.`);
}

function parseScale(text: string): number {
  const scale = Number(text);
  if (scale > 0 && Number.isFinite(scale)) return scale;
  throw new InvalidArgumentError('Give the top of the scale, such as 100 or 255.');
}

export function addLibraryOptions(command: Command): Command {
  const column = new Option(
    '--column <role=name>',
    `A table's column, by name, number or "none", for one of ${COLUMN_ROLES.join(', ')}. Repeatable.`,
  );
  const scale = new Option('--quality-scale <x>', "Divide a table's qualities by this.");
  return command
    .argument('<file>', 'VCF, PLINK, HapMap or a table of markers; gzip or not')
    .option('--json', 'Print one JSON value and nothing else.')
    .addOption(column.argParser(parseColumn).helpGroup('Reading:'))
    .addOption(scale.argParser(parseScale).helpGroup('Reading:'));
}

/** The named file, and then the rest of its PLINK set. */
export function libraryFiles(path: string): InputFile[] {
  return [fileAt(path), ...companionsAt(path)];
}

export async function loadLibrary(
  [file, ...companions]: InputFile[],
  { column: columns, qualityScale }: LibraryFlags,
  signal: AbortSignal,
): ReturnType<typeof readLibrary> {
  const loaded = await withProgress('Reading', (report) => {
    const onProgress = (bytesRead: number) => report(file.size ? bytesRead / file.size : 0);
    return readLibrary(file, { companions, columns, qualityScale, signal, onProgress });
  });
  printRemarks('warning', loaded.summary.warnings);
  return loaded;
}

import { Command } from 'commander';
import {
  addLibraryOptions,
  libraryFiles,
  loadLibrary,
  type LibraryFlags,
} from '../options/library-options';
import { interruptSignal } from '../output/failure';
import { printJson } from '../output/json';
import { labelled, libraryLines, printLines } from '../output/summaries';
import { amount, counted } from '../output/words';

const CONTIGS_SHOWN = 40;

async function inspect(path: string, flags: LibraryFlags): Promise<void> {
  const { library, summary } = await loadLibrary(libraryFiles(path), flags, interruptSignal());
  if (flags.json) return printJson(summary);

  const { contigs, position } = library;
  const contigLines = contigs.slice(0, CONTIGS_SHOWN).map(({ name, firstRow, endRow }) => {
    const span = `from ${amount(position[firstRow])} to ${amount(position[endRow - 1])}`;
    return labelled(`${name} `, `${counted(endRow - firstRow, 'marker')} ${span}`);
  });
  const unshown = contigs.length - contigLines.length;
  printLines([
    ...libraryLines(summary),
    labelled('Quality', library.quality ? 'from a column' : 'not given'),
    labelled('Cost', library.cost ? 'from a column' : 'not given; 1 for each marker'),
    '',
    ...contigLines,
    ...(unshown > 0 ? [`and ${counted(unshown, 'more contig')}`] : []),
  ]);
}

export function inspectCommand(): Command {
  const command = new Command('inspect').description(
    'show what a file holds and what would be skipped',
  );
  return addLibraryOptions(command).action(inspect);
}

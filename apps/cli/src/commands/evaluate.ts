import { InputError } from '@snpfront/core';
import { fileAt, readMarkerList, writePanel } from '@snpfront/formats';
import { evaluateOnThreads } from '@snpfront/threads';
import { Command } from 'commander';
import { addLibraryOptions, libraryFiles, loadLibrary } from '../options/library-options';
import { addRunOptions, panelOutput, type RunFlags } from '../options/run-options';
import { addSettingOptions, readSettings } from '../options/setting-options';
import { interruptSignal } from '../output/failure';
import { markersOf, panelOf, printJson } from '../output/json';
import { checkOutputs, writeOutput } from '../output/out-files';
import { withProgress } from '../output/progress-bar';
import { labelled, libraryLines, modelLine, printLines, printRemarks } from '../output/summaries';
import { scoreInWords } from '../output/words';

interface EvaluateFlags extends RunFlags {
  panel: string;
}

async function evaluate(path: string, flags: EvaluateFlags, command: Command): Promise<void> {
  const signal = interruptSignal();
  const { settings: given, paths } = await readSettings(command);
  const entries = await readMarkerList(fileAt(flags.panel), { signal });
  if (entries.length === 0) {
    throw new InputError(
      `${flags.panel}: the list is empty. Give one id or contig:position a line.`,
    );
  }
  const [files, out] = [libraryFiles(path), panelOutput(flags)];
  checkOutputs({ '--out': flags.out }, [...files.map(({ name }) => name), ...paths, flags.panel]);
  const { library, summary } = await loadLibrary(files, flags, signal);

  const { settings, panel, notes } = await withProgress('Scoring', () =>
    evaluateOnThreads(library, given, entries, { signal, threads: flags.threads }),
  );
  printRemarks('note', notes);
  if (out) await writeOutput(out.path, writePanel(out.format, markersOf(library, settings, panel)));

  if (flags.json) {
    return printJson({
      library: summary,
      settings,
      notes,
      panel: panelOf(library, settings, panel),
    });
  }
  printLines([
    ...libraryLines(summary),
    modelLine(settings, given.radius === undefined),
    labelled('Panel', scoreInWords(panel)),
    ...(out ? [labelled('Written', out.path)] : []),
  ]);
}

export function evaluateCommand(): Command {
  const command = new Command('evaluate')
    .description('score a panel made elsewhere')
    .requiredOption(
      '--panel <list>',
      'Its markers: ids, contig:position, BED or an exported panel.',
    );
  addRunOptions(addLibraryOptions(command));
  return addSettingOptions(command, ['solver', 'spea2']).action(evaluate);
}

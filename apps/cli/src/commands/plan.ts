import { formatCount, formatNumber, planRun } from '@snpfront/core';
import { Command } from 'commander';
import { addLibraryOptions, type LibraryFlags } from '../options/library-options';
import { checkPaths, loadLibrary } from '../options/load-library';
import { addSettingOptions, readSettings } from '../options/setting-options';
import { interruptSignal } from '../output/failure';
import { printJson } from '../output/json';
import { labelled, libraryLines, modelLine, printLines, printRemarks } from '../output/summaries';

async function plan(path: string, flags: LibraryFlags, command: Command): Promise<void> {
  const { settings: given, paths } = await readSettings(command);
  checkPaths(path, flags, {}, paths);
  const { library, summary } = await loadLibrary(path, flags, interruptSignal());
  const planned = planRun(library, given);
  printRemarks('note', planned.notes);
  if (flags.json) return printJson({ library: summary, ...planned });
  printLines([
    ...libraryLines(summary),
    modelLine(planned.settings, given),
    ...planned.filters.map(({ reason, dropped, remaining }) =>
      labelled('Filter', `${formatNumber(dropped)} ${reason}, leaving ${formatNumber(remaining)}`),
    ),
    labelled('Candidates', formatCount(planned.candidateCount, 'marker')),
  ]);
}

export function planCommand(): Command {
  const command = new Command('plan').description(
    'check the options of a run, and show how many candidates each filter leaves',
  );
  return addSettingOptions(addLibraryOptions(command)).action(plan);
}

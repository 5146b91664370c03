import { frontCsv, writePanel } from '@snpfront/formats';
import { optimizeOnThreads } from '@snpfront/threads';
import { Command } from 'commander';
import { addLibraryOptions, libraryFiles, loadLibrary } from '../options/library-options';
import { addRunOptions, panelOutput, type RunFlags } from '../options/run-options';
import { addSettingOptions, readSettings } from '../options/setting-options';
import { interruptSignal } from '../output/failure';
import { markersOf, panelOf, printJson, scoreOf } from '../output/json';
import { checkOutputs, writeOutput } from '../output/out-files';
import { withProgress } from '../output/progress-bar';
import {
  labelled,
  libraryLines,
  modelLine,
  printLines,
  printRemarks,
  runLines,
} from '../output/summaries';
import { counted } from '../output/words';

interface OptimizeFlags extends RunFlags {
  frontOut?: string;
}

async function optimize(path: string, flags: OptimizeFlags, command: Command): Promise<void> {
  const signal = interruptSignal();
  const { settings: given, paths } = await readSettings(command);
  const [files, out] = [libraryFiles(path), panelOutput(flags)];
  const inputs = [...files.map(({ name }) => name), ...paths];
  checkOutputs({ '--out': flags.out, '--front-out': flags.frontOut }, inputs);
  const { library, summary } = await loadLibrary(files, flags, signal);

  const history: { generation: number; hypervolume: number }[] = [];
  const result = await withProgress('Solving', (report) =>
    optimizeOnThreads(library, given, {
      signal,
      threads: flags.threads,
      onGeneration({ generation, progress, hypervolume, front }) {
        history.push({ generation, hypervolume });
        report(progress, `generation ${generation}, ${counted(front.length, 'solution')}`);
      },
    }),
  );
  const { settings, front, panel, heuristic, notes } = result;
  printRemarks('note', notes);
  if (out) await writeOutput(out.path, writePanel(out.format, markersOf(library, settings, panel)));
  if (flags.frontOut) await writeOutput(flags.frontOut, [frontCsv(front)]);

  if (flags.json) {
    return printJson({
      library: summary,
      settings,
      candidateCount: result.candidateCount,
      front: front.map(scoreOf),
      knee: scoreOf(front[result.kneeIndex]),
      heuristic: heuristic && scoreOf(heuristic),
      notes,
      generations: result.generations,
      history,
      panel: panelOf(library, settings, panel),
    });
  }
  const written = [flags.out, flags.frontOut].filter(Boolean).join(', ');
  printLines([
    ...libraryLines(summary),
    modelLine(settings, given.radius === undefined),
    ...runLines(result),
    labelled('Written', written || 'nothing; add --out panel.csv to keep the panel'),
  ]);
}

export function optimizeCommand(): Command {
  const command = new Command('optimize').description(
    'find the front of cost against coverage, and take a panel from it',
  );
  addRunOptions(addLibraryOptions(command)).option('--front-out <file>', 'Write the front as CSV.');
  return addSettingOptions(command).action(optimize);
}

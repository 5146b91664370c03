import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '@snpfront/core';
import {
  EXPORT_FORMATS,
  exportObstacle,
  fileAt,
  openReference,
  randomAccessAt,
  readFastaIndex,
  writeExport,
  type ExportContext,
  type ExportFormat,
  type Reference,
} from '@snpfront/formats';
import { checkPaths, loadLibrary } from '../options/load-library';
import type { RunFlags } from '../options/run-options';
import { VERSION } from '../version';
import { linkageOutputs, writeLinkageReport } from './linkage';
import { exportFormatOf, writeOutput } from './out-files';
import { withProgress } from './progress-bar';
import { printRemarks } from './summaries';

interface Output {
  flag: string;
  path: string;
  format: ExportFormat;
}

function outputsOf({
  out,
  format,
  frontOut,
  reportOut,
  reference,
  flankLength,
}: RunFlags): Output[] {
  if (format && out === undefined) {
    throw new InputError('--format is the format of a file. Name one with --out.');
  }
  const outputs: Output[] = [];
  if (out !== undefined)
    outputs.push({ flag: '--out', path: out, format: exportFormatOf(out, format) });
  if (frontOut !== undefined) {
    const frontFormat = /\.svg$/i.test(frontOut) ? 'svg' : 'front';
    outputs.push({ flag: '--front-out', path: frontOut, format: frontFormat });
  }
  if (reportOut !== undefined)
    outputs.push({ flag: '--report-out', path: reportOut, format: 'report' });
  if ((reference ?? flankLength) && !(format && EXPORT_FORMATS[format].kind === 'order')) {
    throw new InputError(
      '--reference and --flank-length are for order sheets. Add --out order.csv with --format kasp or --format illumina.',
    );
  }
  return outputs;
}

async function referenceAt(path: string, signal: AbortSignal): Promise<Reference> {
  const file = randomAccessAt(path);
  const index = existsSync(`${path}.fai`) ? await readFastaIndex(fileAt(`${path}.fai`)) : undefined;
  return withProgress('Indexing', (report) =>
    openReference(file, index, { signal, onProgress: (bytes) => report(bytes / file.size) }),
  );
}

/** Loads the library, and checks every output first, so that a long run is not lost to a slip. */
export async function prepareRun(
  path: string,
  flags: RunFlags,
  { inputs, hasFront, signal }: { inputs: string[]; hasFront: boolean; signal: AbortSignal },
) {
  const outputs = outputsOf(flags);
  const files = [...outputs, ...linkageOutputs(flags)];
  const pathsByFlag = Object.fromEntries(files.map((output) => [output.flag, output.path]));
  checkPaths(path, flags, pathsByFlag, [...inputs, flags.reference]);
  const reference = flags.reference ? await referenceAt(flags.reference, signal) : undefined;
  const { library, summary } = await loadLibrary(path, flags, signal);
  const given = { hasFlanks: library.flanks !== null, hasReference: !!reference, hasFront };
  for (const output of outputs) {
    const obstacle = exportObstacle(output.format, given);
    if (obstacle) throw new InputError(`${output.flag} ${output.path}: ${obstacle}`);
  }

  /** Returns the paths that were written, and the panel's report under the linkage model. */
  async function write(result: Pick<ExportContext, 'settings' | 'solution' | 'front'>) {
    const context: ExportContext = {
      ...result,
      library,
      source: { ...summary, name: basename(path) },
      version: VERSION,
      reference,
      flankLength: flags.flankLength,
      onWarning: (warning) => printRemarks('warning', [warning]),
    };
    for (const output of outputs)
      await writeOutput(output.path, writeExport(output.format, context));
    const { settings, solution } = result;
    const linkage = await writeLinkageReport(library, settings, solution, flags, signal);
    return { written: files.map((output) => output.path).join(', '), linkage };
  }
  return { library, summary, write };
}

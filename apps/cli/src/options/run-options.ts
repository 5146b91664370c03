import { InputError } from '@snpfront/core';
import type { PanelFormat } from '@snpfront/formats';
import { Option, type Command } from 'commander';
import { wholeNumberBetween } from '../commands/service-options';
import { FORMAT_NAMES, panelFormatOf } from '../output/out-files';
import type { LibraryFlags } from './library-options';

export interface RunFlags extends LibraryFlags {
  threads?: number;
  out?: string;
  format?: PanelFormat;
}

export function addRunOptions(command: Command): Command {
  const format = new Option('--format <name>', "The panel's format, where --out does not tell it.");
  return command
    .option('--out <file>', 'Write the panel, in the format of the extension.')
    .addOption(format.choices(FORMAT_NAMES))
    .option('--threads <n>', 'Default: one for each core.', wholeNumberBetween(1, 1024));
}

export function panelOutput({
  out,
  format,
}: RunFlags): { path: string; format: PanelFormat } | null {
  if (out !== undefined) return { path: out, format: panelFormatOf(out, format) };
  if (format) throw new InputError('--format is the format of a file. Name one with --out.');
  return null;
}

import { MOST_FLANK_LENGTH } from '@snpfront/core';
import type { ExportFormat } from '@snpfront/formats';
import { Option, type Command } from 'commander';
import { wholeNumberBetween } from '../commands/service-options';
import { FORMAT_NAMES } from '../output/out-files';
import type { LibraryFlags } from './library-options';
import { collect } from './setting-options';

export interface RunFlags extends LibraryFlags {
  threads?: number;
  out?: string;
  format?: ExportFormat;
  frontOut?: string;
  reportOut?: string;
  tagsOut?: string;
  uncoveredOut?: string;
  reference?: string;
  flankLength?: number;
  why?: string[];
}

export function addRunOptions(command: Command): Command {
  const format = new Option(
    '--format <name>',
    'The format of --out, where its name does not tell.',
  );
  return command
    .option('--out <file>', 'Write the panel, in the format of the extension.')
    .addOption(format.choices(FORMAT_NAMES))
    .option('--report-out <file>', 'Write a report as one HTML file.')
    .option('--tags-out <file>', "Write each marker's tags and stand-ins as CSV (linkage model).")
    .option('--uncovered-out <file>', 'Write the targets left untagged as CSV (linkage model).')
    .option('--reference <fasta>', 'The genome from which an order sheet takes its flanks.')
    .addOption(flankLengthOption())
    .option(
      '--why <marker>',
      'Say why a marker, by id or contig:position, is not in the panel. Repeatable.',
      collect,
    )
    .option('--threads <n>', 'Default: one for each core.', wholeNumberBetween(1, 1024));
}

export function flankLengthOption(): Option {
  return new Option(
    '--flank-length <n>',
    'Bases on each side in an order sheet. Default: 50 for kasp, 60 for illumina.',
  ).argParser(wholeNumberBetween(1, MOST_FLANK_LENGTH));
}

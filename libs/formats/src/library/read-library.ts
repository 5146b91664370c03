import { InputError, type Library } from '@snpfront/core';
import { readHead } from '../input/head';
import type { InputFile } from '../input/input-file';
import { limitsOf } from '../input/limits';
import { errorAt } from '../input/messages';
import { hapmapReader } from '../readers/hapmap';
import { plinkReader } from '../readers/plink';
import { leadWithMarkerFile } from '../readers/plink-set';
import { tableReader } from '../readers/table';
import { vcfReader } from '../readers/vcf';
import { MarkerCollector, type LibrarySummary } from './marker-collector';
import type { ReadOptions } from './reader';

/** Tried in order. What none of them recognises is read as a table. */
const READERS = [vcfReader, hapmapReader, plinkReader];

export async function readLibrary(
  given: InputFile,
  options: ReadOptions = {},
): Promise<{ library: Library; summary: LibrarySummary }> {
  const { qualityScale = 1, columns = {} } = options;
  if (!(qualityScale > 0 && Number.isFinite(qualityScale))) {
    throw new InputError('The quality scale must be a number above 0, such as 100.');
  }
  const [file, ...companions] = leadWithMarkerFile([given, ...(options.companions ?? [])]);
  const head = await readHead(file, options);
  if (head.length === 0) throw errorAt(file, null, 'the file is empty. Give a file of markers.');

  const markers = new MarkerCollector(limitsOf(options));
  const onWarning = (message: string) => markers.note(message);
  const source = { file, head, options: { ...options, companions, onWarning } };
  const reader = READERS.find((candidate) => candidate.recognises(source)) ?? tableReader;

  const { format, samples } = await reader.read(source, markers);
  if (reader !== tableReader && (qualityScale !== 1 || Object.keys(columns).length > 0)) {
    markers.note(`Column choices and the quality scale are for tables; ${format} ignores them.`);
  }
  return markers.finish(format, samples);
}

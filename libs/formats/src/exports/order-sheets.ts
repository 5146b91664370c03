import { describeMarker, InputError, MOST_FLANK_LENGTH, type PanelMarker } from '@snpfront/core';
import { counted } from '../input/messages';
import { batches } from '../writers/batches';
import { tableText } from '../writers/table';
import { AssaySequences, type AssaySequence } from './assay-sequences';
import type { ExportContext } from './context';

interface OrderLayout {
  flankLength: number;
  columns: Record<
    string,
    (assay: AssaySequence & PanelMarker, context: ExportContext) => string | number
  >;
}

export const KASP: OrderLayout = {
  flankLength: 50,
  columns: {
    SNP_ID: ({ id }) => id,
    Sequence: ({ sequence }) => sequence,
    Chromosome: ({ contig }) => contig,
    Position: ({ position }) => position,
    Flags: ({ flags }) => flags.join('; '),
  },
};

export const ILLUMINA: OrderLayout = {
  flankLength: 60,
  columns: {
    Locus_Name: ({ id }) => id,
    Target_Type: ({ sequence }) => {
      if (sequence === '') return '';
      return /\[[A-Z](?:\/[A-Z])+\]/i.test(sequence) ? 'SNP' : 'INDEL';
    },
    Sequence: ({ sequence }) => sequence,
    Chromosome: ({ contig }) => contig,
    Coordinate: ({ position }) => position,
    Genome_Build_Version: (_, { source }) => source?.build ?? 'unknown',
    Source: () => 'unknown',
    Source_Version: () => 0,
    Sequence_Orientation: ({ isForward }) => (isForward ? 'FORWARD' : 'UNKNOWN'),
    Plus_Minus: ({ isForward }) => (isForward ? 'PLUS' : ''),
    Flags: ({ flags }) => flags.join('; '),
  },
};

export function checkFlankLength(length: number): void {
  if (Number.isInteger(length) && length >= 1 && length <= MOST_FLANK_LENGTH) return;
  throw new InputError(`The flank length must be a whole number from 1 to ${MOST_FLANK_LENGTH}.`);
}

export async function* orderSheet(
  layout: OrderLayout,
  context: ExportContext,
): AsyncGenerator<string> {
  const { library, settings, solution, reference, flankLength = layout.flankLength } = context;
  const sequences = new AssaySequences(library, flankLength, reference);
  const flagCounts = new Map<string, number>();
  yield tableText([Object.keys(layout.columns)]);
  for (const batch of batches(solution.rows)) {
    const rows = [];
    for (const row of batch) {
      const assay = { ...describeMarker(library, settings, row), ...(await sequences.at(row)) };
      for (const flag of assay.flags) flagCounts.set(flag, (flagCounts.get(flag) ?? 0) + 1);
      rows.push(Object.values(layout.columns).map((cell) => cell(assay, context)));
    }
    yield tableText(rows);
  }
  for (const [flag, count] of flagCounts) {
    context.onWarning?.(`The order sheet flags ${counted(count, 'marker')} with "${flag}".`);
  }
}

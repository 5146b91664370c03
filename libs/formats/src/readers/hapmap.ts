import { forEachLine } from '../input/lines';
import { counted, LineFault, quoted } from '../input/messages';
import { isMissing, isTotal, minorFrequency, parseAlleles } from '../library/cell-values';
import { readPosition } from '../library/positions';
import type { Reader } from '../library/reader';
import { splitCells } from '../table/cells';
import { findHapmapHeader } from './hapmap-header';
import { MixedCalls } from './mixed-calls';

const SYMBOLS = 'ACGT+-';
/** One letter stands for both alleles: IUPAC codes, and TASSEL's 0 for a heterozygous indel. */
const PAIRS: Record<string, string> = {
  R: 'AG',
  Y: 'CT',
  S: 'CG',
  W: 'AT',
  K: 'GT',
  M: 'AC',
  0: '+-',
};

function calledAlleles(call: string): number[] {
  const letters = call.toUpperCase().replace(/[/|]/g, '');
  if (/^(NA|--|00|[NX?.]*)$/.test(letters)) return [];
  const spelled = letters.length === 1 ? (PAIRS[letters] ?? letters + letters) : letters;
  const alleles = [...spelled.replaceAll('N', '').replaceAll('I', '+').replaceAll('D', '-')];
  if (alleles.some((allele) => !SYMBOLS.includes(allele))) {
    throw new LineFault(`${quoted(call)} is not a genotype. Write two bases, or NN for no call.`);
  }
  return alleles.map((allele) => SYMBOLS.indexOf(allele));
}

export const hapmapReader: Reader = {
  recognises: ({ head }) => findHapmapHeader(head) !== null,

  async read({ file, head, options }, markers) {
    const found = findHapmapHeader(head);
    if (!found) throw new Error('The file was not recognised as HapMap.');
    const { line: header, delimiter, names, columns, sampleColumns } = found;
    const width = names.length;
    const samples = sampleColumns.map((column) => names[column]);
    markers.nameSamples(samples);
    const calls = new MixedCalls(samples.length);
    const allelesOfCall = new Map<string, number[]>();
    await forEachLine(file, options, (line) => {
      const text = line.text();
      if (line.number <= header.number || text.startsWith('#') || text === header.text) return;
      const cells = splitCells(text, delimiter) ?? [text];
      if (cells.every((cell) => cell === '')) return;
      if (isTotal(cells[0])) return markers.skip('a total', line);
      if (cells.length < width || cells.slice(width).some((cell) => cell !== '')) {
        throw new LineFault(
          `the row has ${counted(cells.length, 'column')} but the header has ${width}. If the file was cut short, copy it again; otherwise correct the row.`,
        );
      }
      const counts = new Uint32Array(SYMBOLS.length);
      const called = sampleColumns.map((column) => {
        const cell = cells[column];
        let alleles = allelesOfCall.get(cell);
        if (!alleles) allelesOfCall.set(cell, (alleles = calledAlleles(cell)));
        for (const allele of alleles) counts[allele]++;
        return alleles;
      });
      const major = counts.indexOf(Math.max(...counts));
      calls.startDiploidRow();
      called.forEach((alleles, sample) => {
        const minors = alleles.reduce((sum, allele) => sum + Number(allele !== major), 0);
        // A whole call has two alleles or more, even where one letter spells them.
        calls.set(sample, minors, alleles.length > 1 ? alleles.length : 0);
      });
      const record = {
        id: isMissing(cells[columns.id]) ? '' : cells[columns.id],
        alleles: parseAlleles(cells[columns.alleles]),
        contig: cells[columns.contig],
        position: readPosition(cells[columns.position], line, markers, delimiter === ';'),
        maf: minorFrequency(counts),
        calls: calls.pack(),
        callRate: calls.callRate,
      };
      markers.add(record, 'genotypes', line);
    });
    return { format: 'hapmap', samples: samples.length };
  },
};

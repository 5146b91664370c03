import { closeSync, existsSync, openSync, writeSync } from 'node:fs';
import { Random } from '@snpfront/core';
import type { BenchContext } from './suite';

const CONTIGS = 20;
const MEAN_GAP = 3000;
const ALLELES = ['A\tG', 'C\tT', 'G\tA', 'T\tC', 'A\tC', 'G\tT'];

/** A VCF of sites on 20 contigs, at random places about 3 kb apart, all with a MAF of 0.05 or more. */
export function simulatedSites({ scratch }: BenchContext, count: number): string {
  const path = scratch(`sites-${count}.vcf`);
  if (existsSync(path)) return path;
  const random = new Random(count);
  const file = openSync(path, 'w');
  const contigs = Array.from({ length: CONTIGS }, (_, i) => `chr${i + 1}`);
  const header = [
    '##fileformat=VCFv4.2',
    ...contigs.map((contig) => `##contig=<ID=${contig}>`),
    '##INFO=<ID=AF,Number=A,Type=Float,Description="Allele frequency">',
    '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n',
  ];
  writeSync(file, header.join('\n'));
  let id = 0;
  for (const contig of contigs) {
    const lines: string[] = [];
    for (let position = 0; lines.length < count / CONTIGS;) {
      position += 1 + Math.floor(-MEAN_GAP * Math.log(1 - random.next()));
      const frequency = (0.05 + 0.9 * random.next()).toFixed(3);
      lines.push(
        `${contig}\t${position}\trs${++id}\t${ALLELES[random.below(ALLELES.length)]}\t.\tPASS\tAF=${frequency}\n`,
      );
    }
    writeSync(file, lines.join(''));
  }
  closeSync(file);
  return path;
}

import { readFileSync, writeFileSync } from 'node:fs';
import { measure } from '../programs';
import type { Candidate } from './candidates';

const column = (text: string, index: number) =>
  text
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => Number(line.split('\t')[index].slice(1)));

/** Each runs on a VCF at a distance, and returns the indices of the candidates that it keeps. */
const TOOLS: Record<string, (vcf: string, distance: number) => number[]> = {
  'vcftools --thin': (vcf, distance) =>
    column(
      measure([
        'vcftools',
        '--vcf',
        vcf,
        '--thin',
        `${distance}`,
        '--recode',
        '--stdout',
        '--out',
        vcf,
      ]).stdout,
      2,
    ),
  'plink --bp-space'(vcf, distance) {
    measure([
      'plink1.9',
      '--vcf',
      vcf,
      '--allow-extra-chr',
      '--memory',
      '500',
      '--bp-space',
      `${distance}`,
      '--write-snplist',
      '--out',
      vcf,
    ]);
    return column(readFileSync(`${vcf}.snplist`, 'utf8'), 0);
  },
  'bcftools +prune': (vcf, distance) =>
    column(
      measure(['bcftools', '+prune', '-n', '1', '-N', '1st', '-w', `${distance}bp`, vcf]).stdout,
      2,
    ),
};

export interface Thinner {
  name: string;
  at(distance: number): Candidate[];
}

/** Writes the candidates as a VCF at `path`, for the three tools to thin. */
export function thinners(candidates: readonly Candidate[], path: string): Thinner[] {
  // The prefix keeps plink from reading contig numbers as human chromosomes.
  const contigs = [...new Set(candidates.map(({ contig }) => `##contig=<ID=c${contig}>`))];
  const header = [
    '##fileformat=VCFv4.2',
    ...contigs,
    '##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">',
    '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\tsample',
  ];
  const records = candidates.map(
    ({ contig, position }, i) => `c${contig}\t${position}\tm${i}\tA\tG\t.\t.\t.\tGT\t0/1`,
  );
  writeFileSync(path, `${[...header, ...records].join('\n')}\n`);
  return Object.entries(TOOLS).map(([name, run]) => ({
    name,
    at: (distance) => run(path, distance).map((index) => candidates[index]),
  }));
}

/** The tool's smallest panel of at least `count` markers, found by bisecting the distance. */
export function thinTo(thinner: Thinner, count: number, guess: number): Candidate[] {
  let [near, far] = [1, 2 * guess];
  let panel = thinner.at(near);
  while (far - near > 1 && panel.length > count) {
    const middle = Math.round((near + far) / 2);
    const thinned = thinner.at(middle);
    if (thinned.length >= count) [near, panel] = [middle, thinned];
    else far = middle;
  }
  return panel;
}

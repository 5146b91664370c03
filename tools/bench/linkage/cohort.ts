import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { contigOfRow, dosageAt, Random, type Library } from '@snpfront/core';
import { companionsAt, fileAt, readLibrary } from '@snpfront/formats';

export interface Snp {
  contig: string;
  position: number;
  alleles: string[];
  /** VCF calls of the samples that a design may see, and of those that judge it. */
  reference: string[];
  judged: string[];
}

const LEAST_MAF = 0.05;
const HELD_OUT_SHARE = 0.25;

export async function libraryAt(path: string): Promise<Library> {
  return (await readLibrary(fileAt(path), { companions: companionsAt(path) })).library;
}

/** NaN for a missing call. */
export const dosageOf = (call: string) => Number(call[0]) + Number(call[2]);

const unphased = (call: string) => [call[0], call[2]].sort().join('/');

function isCommon({ reference }: Snp): boolean {
  const called = reference.map(dosageOf).filter((dosage) => dosage >= 0);
  const copies = called.reduce((sum, dosage) => sum + dosage, 0);
  const minor = Math.min(copies, 2 * called.length - copies);
  return called.length >= reference.length / 2 && minor >= LEAST_MAF * 2 * called.length - 1e-9;
}

export function vcfRows(path: string): string[][] {
  const lines = gunzipSync(readFileSync(path)).toString().split('\n');
  return lines.filter((line) => line && line[0] !== '#').map((line) => line.split('\t'));
}

/** The common biallelic SNPs of two VCFs that have the same records. */
export function pairedCohort(referencePath: string, judgedPath: string): Snp[] {
  const judged = vcfRows(judgedPath);
  return vcfRows(referencePath)
    .map((row, i) => ({
      contig: row[0],
      position: Number(row[1]),
      alleles: row.slice(3, 5),
      reference: row.slice(9),
      judged: judged[i].slice(9).map(unphased),
    }))
    .filter((snp) => snp.alleles.every((allele) => /^[ACGT]$/.test(allele)) && isCommon(snp));
}

/** The common markers of one file, one for each position, with a seeded share of samples held out. */
export async function splitCohort(path: string, seed = 1): Promise<Snp[]> {
  const library = await libraryAt(path);
  const { genotypes, position } = library;
  if (!genotypes) throw new Error(`${path} has no genotypes.`);
  const random = new Random(seed);
  const draws = genotypes.samples.map(() => random.next());
  const shuffled = [...draws.keys()].sort((first, second) => draws[first] - draws[second]);
  const cut = Math.round(HELD_OUT_SHARE * shuffled.length);
  return [...position.keys()]
    .filter((row) => position[row] !== position[row - 1])
    .map((row) => {
      const calls = shuffled.map(
        (sample) => ['0/0', '0/1', '1/1', './.'][dosageAt(genotypes, row, sample) ?? 3],
      );
      return {
        contig: contigOfRow(library, row).name,
        position: position[row],
        alleles: ['A', 'G'],
        reference: calls.slice(cut),
        judged: calls.slice(0, cut),
      };
    })
    .filter(isCommon);
}

/** A marker's id is its index among `snps`. */
export function writeVcf(
  path: string,
  snps: readonly Snp[],
  part: 'reference' | 'judged',
  indices = [...snps.keys()],
): string {
  const samples = snps[0][part].map((_, i) => `${part}${i}`);
  const header = ['#CHROM', 'POS', 'ID', 'REF', 'ALT', 'QUAL', 'FILTER', 'INFO', 'FORMAT'];
  const rows = indices.map((i) => {
    const { contig, position, alleles } = snps[i];
    return [contig, position, i, ...alleles, '.', '.', '.', 'GT', ...snps[i][part]];
  });
  const lines = [[...header, ...samples], ...rows].map((cells) => cells.join('\t'));
  writeFileSync(path, `##fileformat=VCFv4.2\n${lines.join('\n')}\n`);
  return path;
}

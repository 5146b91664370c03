import { writeFileSync } from 'node:fs';
import { measure } from '../programs';
import { dosageOf, vcfRows, writeVcf, type Snp } from './cohort';

/** 0 where the imputed dosage is constant, and NaN where the truth is. */
function dosageR2(truth: number[], imputed: number[]): number {
  const called = [...truth.keys()].filter((i) => truth[i] >= 0);
  const centred = (values: number[]) => {
    const mean = called.reduce((sum, i) => sum + values[i], 0) / called.length;
    return called.map((i) => values[i] - mean);
  };
  const dot = (first: number[], second: number[]) =>
    first.reduce((sum, value, i) => sum + value * second[i], 0);
  const [real, guessed] = [centred(truth), centred(imputed)];
  if (dot(real, real) === 0) return NaN;
  return dot(guessed, guessed) < 1e-12
    ? 0
    : dot(real, guessed) ** 2 / (dot(real, real) * dot(guessed, guessed));
}

/** Rewrites a map of position, contig and cM in PLINK's columns. */
export function writePlinkMap(path: string, source: string): string {
  const rows = vcfRows(source).slice(1);
  writeFileSync(
    path,
    rows.map(([position, contig, cm]) => `${contig} . ${cm} ${position}\n`).join(''),
  );
  return path;
}

/**
 * Returns a judge of panels: the mean dosage r² over all SNPs when Beagle imputes the judged
 * samples from the panel alone. Without a map Beagle takes 1 cM for 1 Mb.
 */
export function imputationJudge(
  snps: readonly Snp[],
  scratch: (name: string) => string,
  map?: string,
): (panel: number[]) => number {
  // One window for each contig, since a sparse panel may leave a shorter one empty.
  const options = [
    'ne=20000',
    'seed=1',
    'nthreads=2',
    'window=1000',
    ...(map ? [`map=${map}`] : []),
  ];
  const beagle = (out: string, ...inputs: string[]) => {
    measure(['beagle', ...inputs, ...options, `out=${scratch(out)}`]);
    return scratch(`${out}.vcf.gz`);
  };
  let reference = writeVcf(scratch('reference.vcf'), snps, 'reference');
  if (snps[0].reference[0][1] !== '|') reference = beagle('phased', `gt=${reference}`);

  return (panel) => {
    const masked = writeVcf(scratch('masked.vcf'), snps, 'judged', panel);
    const rows = vcfRows(beagle('imputed', `ref=${reference}`, `gt=${masked}`));
    const callsOf = new Map(rows.map((row) => [Number(row[2]), row.slice(9)]));
    const scores = snps.map(({ judged }, i) => {
      const imputed = callsOf
        .get(i)
        ?.map((call) => Number(call.split(':').at(1) ?? dosageOf(call)));
      return dosageR2(judged.map(dosageOf), imputed ?? judged.map(() => 0));
    });
    const known = scores.filter((score) => !Number.isNaN(score));
    return known.reduce((sum, score) => sum + score, 0) / known.length;
  };
}

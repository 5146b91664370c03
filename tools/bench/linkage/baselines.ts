import { readFileSync } from 'node:fs';
import { measure } from '../programs';
import type { Snp } from './cohort';

// Each baseline returns the rising indices of `size` SNPs.

const TAG_R2 = 0.8;

function evenly(indices: number[], size: number): number[] {
  if (indices.length <= size) return indices;
  return Array.from(
    { length: size },
    (_, i) => indices[Math.floor(((i + 0.5) * indices.length) / size)],
  );
}

/** Bisects toward the strictest setting that keeps enough markers, and drops the few too many evenly. */
function atSize(
  keep: (setting: number) => number[],
  loose: number,
  strict: number,
  steps: number,
  size: number,
): number[] {
  let kept = keep(loose);
  for (let step = 0; step < steps && kept.length > size; step++) {
    const middle = Math.sqrt(loose * strict);
    const tried = keep(middle);
    if (tried.length >= size) [loose, kept] = [middle, tried];
    else strict = middle;
  }
  return evenly(kept, size);
}

/** The rule of `vcftools --thin`. */
export function thinned(snps: readonly Snp[], size: number): number[] {
  const thin = (distance: number) => {
    let last: Snp | undefined;
    return [...snps.keys()].filter((i) => {
      if (last?.contig === snps[i].contig && snps[i].position - last.position < distance)
        return false;
      last = snps[i];
      return true;
    });
  };
  return atSize(thin, 1, 1e9, 30, size);
}

/** Runs PLINK on a VCF from `writeVcf`, and returns the rows of one output. */
function plink(vcf: string, extension: string, ...flags: (string | number)[]): string[][] {
  const input = ['--vcf', vcf, '--allow-extra-chr', '--chr-set', '40', '--memory', '1000'];
  measure(['plink1.9', ...input, ...flags.map(String), '--out', vcf]);
  const lines = readFileSync(`${vcf}.${extension}`, 'utf8').trim().split('\n');
  return lines.map((line) => line.trim().split(/\s+/));
}

const kilobases = (window: number) => Math.ceil(window / 1000);

export function pruned(vcf: string, window: number, size: number): number[] {
  const prune = (r2: number) =>
    plink(vcf, 'prune.in', '--indep-pairwise', `${kilobases(window)}kb`, 1, r2).map(([id]) =>
      Number(id),
    );
  return atSize(prune, 0.99, 1e-4, 10, size);
}

/** The rule of ldSelect and Tagger, on PLINK's r²: the marker that tags most of the untagged, each time. */
export function greedyTags(vcf: string, count: number, window: number, size: number): number[] {
  const tagged = Array.from({ length: count }, (_, i) => [i]);
  const flags = [
    '--r2',
    '--ld-window',
    count,
    '--ld-window-kb',
    kilobases(window),
    '--ld-window-r2',
    TAG_R2,
  ];
  for (const row of plink(vcf, 'ld', ...flags).slice(1)) {
    const [first, second] = [Number(row[2]), Number(row[5])];
    tagged[first].push(second);
    tagged[second].push(first);
  }
  // Ties go by a golden-ratio sequence: in file order they would crowd the first contig.
  const gains = tagged.map((targets, i) => targets.length + ((i * 0.6180339887) % 1));
  const [chosen, covered] = [[] as number[], new Set<number>()];
  while (chosen.length < size) {
    const best = gains.reduce((most, gain, i) => (gain > gains[most] ? i : most), 0);
    chosen.push(best);
    gains[best] = -Infinity;
    for (const target of tagged[best].filter((each) => !covered.has(each))) {
      covered.add(target);
      for (const tag of tagged[target]) gains[tag]--;
    }
  }
  return chosen.sort((first, second) => first - second);
}

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath, rowsOf, runProgram, scratchFolder, snpfront } from './data';

const scratch = scratchFolder();
const optimize = (name, ...flags) =>
  JSON.parse(snpfront('optimize', dataPath(name), '--json', ...flags));

test.each(['cattle/bov80K.csv', 'human-chr20/reference.vcf.gz'])(
  'optimize gives a front and a panel on %s with no options',
  (name) => {
    const { front, panel } = optimize(name);
    expect(front.length).toBeGreaterThanOrEqual(100);
    expect(front.every((point, i) => i === 0 || point.cost > front[i - 1].cost)).toBe(true);
    // With genotypes the default is the multi-marker linkage score, which has no ceiling.
    const isBounded = ({ coverage, upperBound }) =>
      name.endsWith('.csv') ? coverage <= upperBound + 1e-12 : upperBound === null;
    expect(front.every(isBounded)).toBe(true);
    expect(panel.markerCount).toBeGreaterThan(1);
    expect(panel.markers).toHaveLength(panel.markerCount);
    expect(panel.markers.every(({ maf }) => maf >= 0.05)).toBe(true);
  },
);

test.each([
  'human-chr20/reference.vcf.gz',
  'cattle/bov80K.csv',
  'vendors/illumina_human_manifest.csv',
])('bcftools reads a panel from %s as VCF', (name) => {
  const [vcf, bcf] = [scratch('panel.vcf'), scratch('panel.bcf')];
  const { panel } = optimize(name, '--markers', '300', '--variants', 'all', '--out', vcf);
  // BCF is strict: every contig and INFO key must be declared, and indexing needs sorted rows.
  runProgram('bcftools', 'view', '-Ob', '-o', bcf, vcf);
  runProgram('bcftools', 'index', '-f', bcf);
  expect(rowsOf(runProgram('bcftools', 'query', '-f', '%ID\t%CHROM\t%POS\n', bcf))).toEqual(
    panel.markers.map(({ id, contig, position }) => [id, contig, String(position)]),
  );
});

test('plink extracts exactly the markers of the id list', () => {
  const [ids, set] = [scratch('panel.txt'), dataPath('human-mhc/HapMap_CEU')];
  const { panel } = optimize('human-mhc/HapMap_CEU.bed', '--markers', '96', '--out', ids);
  runProgram('plink1.9', '--bfile', set, '--extract', ids, '--make-bed', '--out', scratch('cut'));
  const extracted = rowsOf(readFileSync(scratch('cut.bim'), 'utf8')).map(([, id]) => id);
  expect(extracted).toHaveLength(96);
  expect(extracted).toEqual(panel.markers.map(({ id }) => id));
});

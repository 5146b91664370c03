import { readFileSync } from 'node:fs';
import { describeMarker } from '@snpfront/core';
import { companionsAt, fileAt, readLibrary } from '@snpfront/formats';
import { expect, test } from 'vitest';
import { dataPath, readData, rowsOf, runProgram, scratchFolder } from './data';

const scratch = scratchFolder();

function expectFrequencies({ library }, keyOf, expected: Map<string, number>) {
  const markers = Array.from(library.position, (_, row) =>
    describeMarker(library, { quality: 'equal' }, row),
  );
  expect(new Set(markers.map(keyOf))).toEqual(new Set(expected.keys()));
  const agrees = (maf, other) =>
    maf === null ? Number.isNaN(other) : Math.abs(maf - other) < 1e-12;
  expect(markers.filter((marker) => !agrees(marker.maf, expected.get(keyOf(marker))))).toEqual([]);
}

function plinkFrequencies(...input: string[]) {
  const options = ['--freq', 'counts', '--nonfounders', '--sheep', '--out', scratch('plink')];
  runProgram('plink1.9', ...input, ...options);
  const rows = rowsOf(readFileSync(scratch('plink.frq.counts'), 'utf8'), /\s+/).slice(1);
  return new Map(
    rows.map(([, id, , , first, second]) => [id, Math.min(+first, +second) / (+first + +second)]),
  );
}
const byId = ({ id }) => id;

test.each([
  ['human-mhc/HapMap_CEU.bed', '--bfile'],
  ['sheep/sheep.ped', '--file'],
])('the MAFs of %s agree with plink', async (name, flag) => {
  const expected = plinkFrequencies(flag, dataPath(name).slice(0, -4));
  expectFrequencies(await readData(name), byId, expected);
});

test('the MAFs of a bed that plink writes today agree with plink', async () => {
  const [old, stem] = [dataPath('human-mhc/HapMap_CEU'), scratch('rewritten')];
  runProgram('plink1.9', '--bfile', old, '--make-bed', '--out', stem);
  const result = await readLibrary(fileAt(`${stem}.bed`), {
    companions: companionsAt(`${stem}.bed`),
  });
  expectFrequencies(result, byId, plinkFrequencies('--bfile', stem));
});

test.each(['human-chr20/reference.vcf.gz', 'human-chr20/targets.vcf.gz', 'maize/chr9_10.vcf'])(
  'the MAFs of %s agree with bcftools',
  async (name) => {
    const fields = '%CHROM:%POS:%REF/%ALT\t[%GT ]\n';
    const rows = rowsOf(runProgram('bcftools', 'query', '-f', fields, dataPath(name)));
    const expected = new Map(
      rows.map(([key, calls]) => {
        const called = calls.match(/\d+/g) ?? [];
        const reference = called.filter((allele) => allele === '0').length;
        return [
          key.replace('/.', ''),
          Math.min(reference, called.length - reference) / called.length,
        ];
      }),
    );
    const keyOf = ({ contig, position, alleles }) => `${contig}:${position}:${alleles}`;
    expectFrequencies(await readData(name), keyOf, expected);
  },
);

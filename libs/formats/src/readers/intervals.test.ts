import { expect, test } from 'vitest';
import { fileOf, read } from '../../test/files';

test.each([
  ['markers', '1\t99\t100\ta\n2\t0\t1\tb\n'],
  ['markers', 'track name=x\n1 99 100 a 0 +\n2 0 1 b 0 -\n'],
  ['m.bed', '#chrom\tstart\tend\tname\n1\t99\t100\ta\n2\t0\t1\tb\n'],
  ['m.bed', 'chrom\tstart\tend\tname\n1\t100\t100\ta\n2\t0\t1\tb\n'],
])('BED in %s counts from 0: %j', async (name, text) => {
  expect(await read(fileOf(text, name))).toMatchObject({
    format: 'bed',
    places: ['a 1:100', 'b 2:1'],
    warnings: [],
  });
});

test('a wide BED interval is a marker at its first base, with a warning', async () => {
  const { places, warnings } = await read(fileOf('1\t10\t20\n', 'm.bed'));
  expect([places, warnings]).toEqual([
    ['1:11 1:11'],
    [expect.stringMatching(/^Line 1: .*several bases/)],
  ]);
});

test("GFF3's variants are markers, and its other features are skipped", async () => {
  const text = `##gff-version 3
##genome-build ARS-UCD1.2
1|x|gene|1|900|.|+|.|ID=g
1|x|SNV|50|50|.|+|.|ID=1;Dbxref=dbSNP_150:rs7;Reference_seq=A;Variant_seq=G,A
2|x|SNP|9|9|.|+|.|Name=a%3Bb;alleles=C/T;MAF=0.75
##FASTA
>1
ACGT
`;
  const result = await read(text.replaceAll('|', '\t'));
  expect(result).toMatchObject({
    format: 'gff3',
    build: 'ARS-UCD1.2',
    skipped: { 'no variant': 1 },
  });
  expect(result.rows).toMatchObject([
    { id: 'rs7', position: 50, alleles: 'A/G', maf: null },
    { id: 'a;b', position: 9, alleles: 'C/T', maf: 0.25 },
  ]);
});

test('Haploview info lies on one contig, which can be named', async () => {
  const unnamed = await read('rs1 500\nrs2 900\n');
  expect(unnamed).toMatchObject({
    format: 'haploview',
    places: ['rs1 region:500', 'rs2 region:900'],
  });
  expect(unnamed.warnings).toEqual([expect.stringContaining('names no contig')]);
  const named = await read(fileOf('m1\t500\tcoding\nm2\t900\n', 'x.info'), { contig: '5' });
  expect(named).toMatchObject({ places: ['m1 5:500', 'm2 5:900'], warnings: [] });
  expect((await read('scaffold_1 5000\nscaffold_2 9000\n')).contigs).toBe(2);
});

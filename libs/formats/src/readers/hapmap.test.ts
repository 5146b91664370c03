import { expect, test } from 'vitest';
import { read } from '../../test/files';

const HEADER =
  'rs# alleles chrom pos strand assembly# center protLSID assayLSID panelLSID QCcode a b c';
const hapmap = (calls) => `${HEADER}\nm1 A/G 3 100 + NA NA NA NA NA NA ${calls}\n`;

test.each([
  ['AA AG NN', 1 / 4],
  ['A R A', 1 / 6],
  ['A/A G/G A/N', 2 / 5],
  ['NN N --', null],
])('the calls %s have a MAF of %s, between spaces or tabs', async (calls, maf) => {
  for (const text of [hapmap(calls), hapmap(calls).replaceAll(' ', '\t')]) {
    expect(await read(text)).toMatchObject({
      format: 'hapmap',
      samples: 3,
      rows: [{ id: 'm1', contig: '3', position: 100, alleles: 'A/G', maf }],
    });
  }
});

test('a short row and an unknown call give their line', async () => {
  await expect(read(hapmap('AA AG'))).rejects.toThrow(/line 2: the row has 13 columns/);
  await expect(read(hapmap('AA AG 12'))).rejects.toThrow(/line 2: "12" is not a genotype/);
});

test('columns in another order keep their genotypes', async () => {
  const reversed = hapmap('AA AG NN').replace(/.+/g, (row) => row.split(' ').reverse().join(' '));
  expect(await read(reversed)).toMatchObject({
    format: 'hapmap',
    samples: 3,
    places: ['m1 3:100'],
    mafs: [1 / 4],
  });
});

test('a row of totals is skipped', async () => {
  const text = `${hapmap('AA AG NN')}Total NA 3 100 NA NA NA NA NA NA NA NN NN NN\n`;
  expect(await read(text)).toMatchObject({ markers: 1, skipped: { 'a total': 1 } });
});

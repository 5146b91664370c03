import { expect, test } from 'vitest';
import { fileSets } from './file-sets';

test('only PLINK files of one name make a set', () => {
  const names = [
    'a.bed',
    'a.csv',
    'b.map',
    'a.bim.gz',
    'a.vcf',
    'a.fam',
    'b.ped',
    'b.frq',
    'a.afreq',
  ];
  const sets = fileSets(names.map((name) => ({ name })));
  expect(sets.map((set) => set.map(({ name }) => name))).toEqual([
    ['a.bed', 'a.bim.gz', 'a.fam', 'a.afreq'],
    ['a.csv'],
    ['b.map', 'b.ped', 'b.frq'],
    ['a.vcf'],
  ]);
});

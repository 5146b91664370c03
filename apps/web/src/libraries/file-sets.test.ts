import { expect, test } from 'vitest';
import { fileSets } from './file-sets';

test('only PLINK files of one name make a set', () => {
  const names = ['a.bed', 'a.csv', 'b.map', 'a.bim.gz', 'a.vcf', 'a.fam', 'b.ped'];
  const sets = fileSets(names.map((name) => ({ name })));
  expect(sets.map((set) => set.map(({ name }) => name))).toEqual([
    ['a.bed', 'a.bim.gz', 'a.fam'],
    ['a.csv'],
    ['b.map', 'b.ped'],
    ['a.vcf'],
  ]);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { markerLabel, planRun, reportLinkage } from '@snpfront/core';
import { expect, test } from 'vitest';
import { dataPath, readData, rowsOf, runProgram, scratchFolder, snpfront } from './data';

const scratch = scratchFolder();

const plink = (...flags: string[]) =>
  runProgram('plink1.9', ...flags, '--memory', '1000', '--out', scratch('out'));
const output = (extension: string) =>
  rowsOf(readFileSync(scratch(`out.${extension}`), 'utf8'), /\s+/);

test.each([
  {
    name: 'human-mhc/HapMap_CEU.bim',
    window: 20_000,
    input: ['--bfile', dataPath('human-mhc/HapMap_CEU')],
  },
  {
    name: 'sheep/sheep.map',
    window: 500_000,
    input: ['--file', dataPath('sheep/sheep'), '--sheep'],
  },
  {
    name: 'maize/chr9_10.vcf',
    window: 20e6,
    input: [
      '--vcf',
      dataPath('maize/chr9_10.vcf'),
      '--const-fid',
      '--vcf-half-call',
      'missing',
      '--biallelic-only',
      'strict',
    ],
  },
])('r² in $name is that of plink --r2', async ({ name, window, input }) => {
  // PLINK measures linkage among founders only, so it gets a pedigree with no parents.
  plink(...input, '--maf', '0.05', '--geno', '0.5', '--nonfounders', '--make-bed');
  const fam = output('fam').map(([family, sample]) => `${family} ${sample} 0 0 0 -9\n`);
  writeFileSync(scratch('out.fam'), fam.join(''));
  plink(
    '--bfile',
    scratch('out'),
    '--chr-set',
    '26',
    '--r2',
    '--ld-window',
    '9999',
    '--ld-window-kb',
    `${window / 1000}`,
    '--ld-window-r2',
    '0.02',
  );

  const { library } = await readData(name);
  const settings = {
    window,
    tagThreshold: 0.01,
    minMaf: 0,
    variants: 'all',
    linkageScore: 'pairwise',
  } as const;
  const { markers } = await reportLinkage(
    library,
    settings,
    Uint32Array.from(library.position.keys()),
  );
  const ours = new Map(
    markers.flatMap(({ row, tags }) =>
      tags.map((tag) => [`${markerLabel(library, row)} ${markerLabel(library, tag.row)}`, tag.r2]),
    ),
  );
  const pairs = output('ld').slice(1);
  const errors = pairs.map((pair) =>
    Math.abs((ours.get(`${pair[2]} ${pair[5]}`) ?? 0) - Number(pair[6])),
  );
  expect(pairs.length).toBeGreaterThan(500);
  expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(1e-4);
});

test('the derived window tells human linkage from that of sheep', async () => {
  const windowOf = async (name: string) => planRun((await readData(name)).library).settings.window;
  const human = await windowOf('human-chr20/reference.vcf.gz');
  expect(human).toBeGreaterThan(50_000);
  expect(human).toBeLessThan(500_000);
  expect(await windowOf('sheep/sheep.map')).toBeGreaterThan(500_000);
});

test('threads give the result of one thread', () => {
  // Enough sites and pairs for both kinds of task to leave the leading thread.
  const flags = '--min-maf 0 --window 60kb --max-markers 200 --markers 50 --json'.split(' ');
  const [one, two] = ['1', '2'].map((threads) =>
    snpfront('optimize', dataPath('human-chr20/reference.vcf.gz'), ...flags, '--threads', threads),
  );
  expect(JSON.parse(two)).toEqual(JSON.parse(one));
});

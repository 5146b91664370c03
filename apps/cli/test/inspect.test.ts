import { readFileSync } from 'node:fs';
import { SETTING_GROUPS, SETTING_LIST } from '@snpfront/core';
import { expect, test } from 'vitest';
import { workspace } from './snpfront';

const { run, json, write } = workspace();

test('--json is one value on standard output, with warnings on standard error', async () => {
  write('odd.csv', 'id,chr,pos\na,1,1.5E+03\nb,0,5\nc,2,7\n');
  const { stdout, stderr, status } = await run('inspect odd.csv --json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'csv',
    markers: 2,
    contigs: 2,
    samples: 0,
    skipped: { 'no contig': 1 },
  });
  expect(stderr).toMatch(/^warning: Line 2: .*rounded/);
  expect((await run('inspect odd.csv')).stdout).toMatch(
    /2 markers on 2 contigs\n.*1 row with no contig/,
  );
});

test('the flags that a message suggests settle it', async () => {
  write('builds.csv', 'chr,bp_v1,bp_v2,score\n1,5,0,80\n1,6,9,90\n');
  let line = 'inspect builds.csv';
  for (const flag of [/--column position=\w+/, /--quality-scale \d+/]) {
    const { stdout, stderr, status } = await run(`${line} --json`);
    expect({ stdout, status }).toEqual({ stdout: '', status: 1 });
    expect(stderr).toMatch(/^error: builds\.csv, line \d: [^\n]+\n$/);
    line += ` ${flag.exec(stderr)[0]}`;
  }
  expect((await json(line)).markers).toBe(2);
});

test.each(['bim', 'bed', 'fam'])('a PLINK set is found from its .%s', async (extension) => {
  write('set.bim', '1 a 0 5 A G\n');
  write('set.bed', Buffer.from([0x6c, 0x1b, 1, 0b1110]));
  write('set.fam', 'f a 0 0 0 0\nf b 0 0 0 0\n');
  expect(await json(`inspect set.${extension}`)).toMatchObject({ markers: 1, samples: 2 });
});

test('--version is the package version, and --help has every setting in its group', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect((await run('--version')).stdout).toBe(`${version}\n`);
  const sections = (await run('optimize --help')).stdout.split('\n\n');
  for (const { name, flag, group } of SETTING_LIST) {
    const section = sections.find((text) => text.startsWith(`${SETTING_GROUPS[group]}:`));
    expect(section.replaceAll('-', '')).toContain(`  ${(flag ?? name).toLowerCase()} `);
  }
});

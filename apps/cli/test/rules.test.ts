import { expect, it } from 'vitest';
import { markerTable, workspace } from './snpfront';

const { write, json, run } = workspace();
write('markers.csv', markerTable(30));
write('banned.txt', 'm3\nm4\n');

it('shows what each filter leaves, without solving', async () => {
  const { filters, candidateCount } = await json(
    'plan markers.csv --exclude banned.txt --region 1:1-20999',
  );
  expect(filters.map(({ setting, remaining }) => [setting, remaining])).toEqual([
    ['exclude', 28],
    ['regions', 18],
    ['quality', 18],
  ]);
  expect(candidateCount).toBe(18);
});

it('says why a marker is not in the panel', async () => {
  const { stdout, stderr, status } = await run(
    'optimize markers.csv --markers 5 --exclude banned.txt --why m3 --why m7 --why m99',
  );
  expect(status).toBe(0);
  expect(stdout).toContain('m3 was no candidate: it is excluded.');
  expect(stdout).toMatch(/m7 was a candidate.*In place of m\d+ it would lower coverage/);
  expect(stderr).toContain('"m99" names no marker');
});

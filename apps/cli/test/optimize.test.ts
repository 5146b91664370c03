import { expect, test } from 'vitest';
import { markerTable, workspace } from './snpfront';

const { run, json, write, read } = workspace();
write('markers.csv', markerTable(200));
const idsOf = ({ panel }) => panel.markers.map(({ id }) => id);

test('with no options there is a rising front, and the panel is its knee', async () => {
  const result = await json('optimize markers.csv');
  const { front, knee, panel, history } = result;
  expect(result.library).toEqual(await json('inspect markers.csv'));
  expect(result.settings).toMatchObject({ model: 'distance', solver: 'auto', minMaf: 0.05 });
  expect(front.length).toBeGreaterThan(10);
  expect(front.every((point, i) => i === 0 || point.cost > front[i - 1].cost)).toBe(true);
  expect(Object.keys(front[0]).sort()).toEqual(['cost', 'coverage', 'markerCount', 'upperBound']);
  expect(front).toContainEqual(knee);
  expect(panel).toMatchObject(knee);
  expect(panel.markers).toHaveLength(panel.markerCount);
  expect(panel.markers[0]).toMatchObject({
    id: expect.stringMatching(/^m\d+$/),
    contig: '1',
    cost: 1,
  });
  expect(result.heuristic.markerCount).toBeGreaterThan(0);
  expect(history.at(-1).generation).toBe(result.generations);
  expect(history.at(-1).hypervolume).toBeGreaterThan(0);
});

test('the summary gives the derived radius and the panel in words', async () => {
  const { stdout, stderr } = await run('optimize markers.csv --markers 20');
  const { settings, panel } = await json('optimize markers.csv --markers 20');
  expect(stdout).toContain(`(derived: --radius ${settings.radius})`);
  expect(stdout).toContain(
    `20 markers, coverage ${(Math.floor(panel.coverage * 1e4) / 100).toFixed(2)}%, `,
  );
  expect(stdout).toMatch(/best possible under this model/);
  expect(stderr).not.toContain('\r');
});

test('flags and list files reach the run', async () => {
  write('keep.txt', 'm7\n');
  write('drop.bed', '1\t19999\t50000\n');
  write('weights.bed', '1\t0\t10000\t3\n');
  const result = await json(
    'optimize markers.csv --markers 10 --radius 2.5kb --region chr1:1-60,000 --region 1:100kb-120kb ' +
      '--include keep.txt --exclude drop.bed --weights weights.bed --min-spacing 2kb --seed 4',
  );
  expect(result.settings).toMatchObject({
    radius: 2500,
    minSpacing: 2000,
    seed: 4,
    weights: [{ contig: '1', from: 1, to: 10_000, weight: 3 }],
  });
  expect(idsOf(result)).toHaveLength(10);
  expect(idsOf(result)).toContain('m7');
  const isAllowed = (at) =>
    at < 20_000 || (at > 50_000 && at <= 60_000) || (at >= 1e5 && at <= 12e4);
  expect(result.panel.markers.filter(({ position }) => !isAllowed(position))).toEqual([]);
});

test.each(['csv', 'tsv', 'bed', 'vcf', 'txt'])(
  'evaluate gives a panel written as .%s the coverage that optimize gave it',
  async (extension) => {
    const made = await json(
      `optimize markers.csv --markers 15 --radius 5kb --out panel.${extension}`,
    );
    const scored = await json(`evaluate markers.csv --radius 5kb --panel panel.${extension}`);
    expect(scored.panel.markers).toEqual(made.panel.markers);
    expect(scored.panel.coverage).toBeCloseTo(made.panel.coverage, 12);
    expect(scored.library).toEqual(made.library);
  },
);

test('--format overrides the extension, and --front-out writes the front', async () => {
  const result = await json(
    'optimize markers.csv --out chosen.csv --format ids --front-out front.csv',
  );
  expect(read('chosen.csv')).toBe(`${idsOf(result).join('\n')}\n`);
  const rows = read('front.csv').trimEnd().split('\n').slice(1);
  expect(rows.map((row) => Number(row.split(',')[2]))).toEqual(
    result.front.map(({ coverage }) => coverage),
  );
});

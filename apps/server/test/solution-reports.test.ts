import { afterAll, beforeAll, expect, test } from 'vitest';
import { DOCUMENTED, finishRun, importFiles } from './operations';
import { signUp, type Session } from './session';
import { startTestServer, type TestServer } from './test-server';

const SAMPLES = Array.from({ length: 120 }, (_, i) => `s${i}`);
/** Three markers with the same calls, one that is independent of them, and a rare one. */
const CALLS = {
  a: (i) => i % 3,
  b: (i) => i % 3,
  c: (i) => i % 3,
  alone: (i) => Math.floor(i / 3) % 2,
  rare: (i) => Number(i === 0),
};
const VCF = [
  '##fileformat=VCFv4.2',
  ['#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT', ...SAMPLES].join(' '),
  ...Object.entries(CALLS).map(([id, dosage], row) =>
    [
      1,
      100 * (row + 1),
      id,
      'A G . . . GT',
      ...SAMPLES.map((_, i) => ['0/0', '0/1', '1/1'][dosage(i)]),
    ].join(' '),
  ),
]
  .join('\n')
  .replaceAll(' ', '\t');

let server: TestServer;
let session: Session;
let solution: { id: string; downloads: { format: string; url: string }[] };

const readList = (kind: string, body: string) =>
  session.fetch(`/api/lists?kind=${kind}&name=list.csv`, { method: 'POST', body });

beforeAll(async () => {
  server = await startTestServer();
  const owner = await signUp(server);
  session = owner.session;
  const { library } = await importFiles(session, owner.teamId, { '<script>.vcf': VCF });
  const sheet = [
    'sex,breed,sample',
    ...SAMPLES.map((name, i) => `f,${i < 60 ? 'hill' : 'vale'},${name}`),
  ];
  const { entries } = JSON.parse(await (await readList('sampleSheet', sheet.join('\n'))).text());
  const settings = {
    model: 'linkage',
    linkageScore: 'tagging',
    quality: 'equal',
    window: 1000,
    markers: 1,
    holdOut: 0.2,
    populations: entries,
  };
  solution = (await finishRun(session, library.id, settings)).chosenSolution;
});
afterAll(() => server.close());

test('a solution reports its tags, stand-ins, uncovered targets and populations', async () => {
  const { linkage } = await session.get(DOCUMENTED.Tags, { id: solution.id });
  const [{ marker, tags, standIns }] = linkage.markers.nodes;
  const twins = ['a', 'b', 'c'].filter((name) => name !== marker.name);
  for (const linked of [tags, standIns]) {
    expect(linked.map((each) => [each.marker.name, each.r2]).sort()).toEqual(
      twins.map((name) => [name, 1]),
    );
  }
  expect(linkage.uncovered).toEqual({ totalCount: 1, nodes: [{ marker: { name: 'alone' } }] });
  const covered = { coverage: expect.closeTo(3 / 4), heldOutCoverage: expect.closeTo(3 / 4) };
  expect(linkage).toMatchObject({
    ...covered,
    populations: [
      { name: 'hill', ...covered },
      { name: 'vale', ...covered },
    ],
  });
  expect(await (await session.fetch(linkage.tagsUrl)).text()).toContain(
    `${marker.name},stand-in,2,`,
  );
  expect(await (await session.fetch(linkage.uncoveredUrl)).text()).toMatch(/\nalone,1,400,0,/);
});

test('a run counts what its filters leave, and says why a marker is out', async () => {
  const why = (marker: string) => session.get(DOCUMENTED.Why, { id: solution.id, marker });
  const { run, explain } = await why('rare');
  expect(run.filters).toContainEqual({ setting: 'minMaf', dropped: 1, remaining: 4 });
  expect(explain).toMatchObject([{ status: 'FILTERED', setting: 'minMaf' }]);
  expect((await why('1:400')).explain).toMatchObject([
    { status: 'OUTSCORED', message: expect.stringContaining('25 percentage points') },
  ]);
  await expect(why('absent')).rejects.toThrow(/names no marker.*BAD_USER_INPUT/);
});

test.each(['report', 'svg'])('the %s download can run no script', async (name) => {
  const response = await session.fetch(
    solution.downloads.find(({ format }) => format === name)?.url ?? '',
  );
  expect(response.headers.get('content-disposition')).toMatch(/^attachment/);
  expect(response.headers.get('content-security-policy')).toMatch(/^sandbox; default-src 'none'/);
  const text = await response.text();
  expect(text).toContain('<svg');
  expect(text).not.toContain('<script');
});

test('a faulty list file is refused with its line', async () => {
  const response = await readList('weights', '1 0 10 2\n1 10 20 much\n');
  expect(response.status).toBe(400);
  expect(await response.text()).toContain('list.csv, line 2');
});

import { afterAll, beforeAll, expect, test } from 'vitest';
import { finishRun, importFiles } from './operations';
import { signUp, type Session } from './session';
import { startTestServer, type TestServer } from './test-server';

const MARKERS = `id,contig,position,quality,maf
rs1,1,100,1,0.5
RS12,1,228,0.5,0.1
rs3,1,1100,0.29,
far,2,5000000000,0.8,0.25
`;

let server: TestServer;
let session: Session;
let teamId: string;
let versionId: string;
let run: Awaited<ReturnType<typeof finishRun>>;
beforeAll(async () => {
  server = await startTestServer();
  ({ session, teamId } = await signUp(server));
  const { library } = await importFiles(session, teamId, { 'markers.csv': MARKERS });
  const query = `{ library(id: "${library.id}") { latestVersion { id } } }`;
  versionId = (await session.get(query)).latestVersion.id;
  run = await finishRun(session, library.id, { radius: 50, markers: 2 });
});
afterAll(() => server.close());

const versionRoute = (rest: string) => `/api/library-versions/${versionId}/${rest}`;
const rowsFrom = async (path: string) => [
  ...new Uint32Array(await (await session.fetch(path)).arrayBuffer()),
];

async function genome(parameters = '') {
  const response = await session.fetch(versionRoute(`genome/v1${parameters}`));
  const bytes = Buffer.from(await response.arrayBuffer());
  const end = bytes.indexOf('\n');
  return { ...JSON.parse(bytes.toString('utf8', 0, end)), bytes: [...bytes.subarray(end + 1)] };
}

test('the genome is sent as documented, with the quality asked for', async () => {
  expect(await genome()).toEqual({
    contigs: [
      ['1', 3],
      ['2', 1],
    ],
    genes: [],
    bytes: [
      [200, 100, 58, 160],
      [200, 40, 255, 100],
      [100, 0x80, 0x01, 0xe8, 0x06, 0x80, 0xe4, 0x97, 0xd0, 0x12],
    ].flat(),
  });
  expect((await genome('?quality=maf')).bytes.slice(0, 4)).toEqual([200, 72, 255, 150]);
  expect((await session.fetch(versionRoute('genome/v1?quality=best'))).status).toBe(400);
});

test('a kept copy is confirmed only to those who may still read it', async () => {
  const path = versionRoute('genome/v1');
  const headers = { 'if-none-match': (await session.fetch(path)).headers.get('etag') };
  expect((await session.fetch(path, { headers })).status).toBe(304);
  const outsider = await server.addPerson('Outsider');
  expect((await outsider.fetch(path, { headers })).status).toBe(404);
});

test('rows are found by name, and markers by row', async () => {
  expect(await rowsFrom(versionRoute('rows/v1?nameContains=S1'))).toEqual([0, 1]);
  expect(await rowsFrom(versionRoute('rows/v1?nameContains=1r'))).toEqual([]);
  expect(await rowsFrom(versionRoute('rows/v1?name=Rs1'))).toEqual([0]);
  expect((await session.fetch(versionRoute('rows/v1'))).status).toBe(400);

  const markersAt = async (rows: number[]) =>
    (
      await session.get(`{ node(id: "${versionId}") {
        ... on LibraryVersion { markersAt(rows: [${rows}]) { name } } } }`)
    ).markersAt.map(({ name }) => name);
  expect(await markersAt([3, 1])).toEqual(['far', 'RS12']);
  await expect(markersAt([4])).rejects.toThrow('each from 0 to 3');

  const { id } = run.chosenSolution;
  const { markers } = await session.get(`{ solution(id: "${id}") { markers { nodes { name } } } }`);
  expect(await markersAt(await rowsFrom(`/api/solutions/${id}/rows/v1`))).toEqual(
    markers.nodes.map(({ name }) => name),
  );
});

async function evaluate(list: string) {
  const { id } = await (await session.upload(teamId, 'chip.txt', list)).json();
  return session.get(`mutation { evaluateUpload(input: { runId: "${run.runId}", uploadId: "${id}" }) {
    ... on Evaluation { markerCount coverage rows notes } ... on UserError { message } } }`);
}

test("an uploaded list is scored with the run's radius", async () => {
  const { coverage, notes, ...rest } = await evaluate('far\n1:228\nrs999\n');
  expect(rest).toEqual({ markerCount: 2, rows: [1, 3] });
  // A whole triangle covers quality × radius; the spans are 1,001 bases and one.
  expect(coverage).toBeCloseTo((0.5 * 50 + 0.8) / 1002, 9);
  expect(notes.join()).toContain('rs999');
  expect((await evaluate('rs999\n')).message).toMatch(/None of the panel's markers/);
  expect((await evaluate('\n')).message).toMatch(/chip.txt.*empty/);
});

import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { packageFile } from '@snpfront/database';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { discardOldUploads } from '../src/libraries/uploads';
import { finishRun, importFiles, importUploads } from './operations';
import { signUp, type Session } from './session';
import { startTestServer, type TestServer } from './test-server';

let server: TestServer;
let session: Session;
let teamId: string;
let exampleId: string;
beforeAll(async () => {
  server = await startTestServer();
  ({ session, teamId, exampleId } = await signUp(server));
});
afterAll(() => server.close());

async function versionOf(id: string) {
  const { latestVersion } = await session.get(`{ library(id: "${id}") { latestVersion {
    markerCount sampleCount skipped { count }
    contigs { nodes { name markerCount firstPosition lastPosition } } } } }`);
  return latestVersion;
}

test('the example holds every record and sample of its file', async () => {
  const lines = gunzipSync(readFileSync(packageFile('examples/human-chr20.vcf.gz')))
    .toString()
    .trim()
    .split('\n');
  const records = lines.filter((line) => !line.startsWith('#'));
  expect(await versionOf(exampleId)).toMatchObject({
    markerCount: records.length,
    sampleCount: records[0].split('\t').length - 9,
  });
});

test('a file of several chunks arrives whole, and its upload is then dropped', async () => {
  const rows = Array.from({ length: 150_000 }, (_, i) => `marker${i},chr${(i % 2) + 1},${i + 1}`);
  const table = ['id,contig,position', ...rows, 'unplaced,0,5'].join('\n');
  const { status, progress, library } = await importFiles(session, teamId, { 'large.csv': table });
  expect([status, progress]).toEqual(['SUCCEEDED', 1]);
  expect(await versionOf(library.id)).toMatchObject({
    skipped: [{ count: 1 }],
    contigs: {
      nodes: [
        { name: 'chr1', markerCount: 75_000, firstPosition: 1, lastPosition: 149_999 },
        { name: 'chr2', markerCount: 75_000, firstPosition: 2, lastPosition: 150_000 },
      ],
    },
  });
  expect(await server.db.uploadChunk.count()).toBe(0);
});

test('several files make one library', async () => {
  const { error, library } = await importFiles(session, teamId, {
    'herd.bed': new Uint8Array([0x6c, 0x1b, 0x01, 0b1000, 0b1110]),
    'herd.bim': '1\trs1\t0\t100\tA\tG\n1\trs2\t0\t200\tC\tT\n',
    'herd.fam': 'f a 0 0 1 -9\nf b 0 0 2 -9\n',
  });
  expect(error).toBeNull();
  expect(await versionOf(library.id)).toMatchObject({ markerCount: 2, sampleCount: 2 });
});

test.each([
  ['bad.csv', 'id,contig,position\na,1,100\nb,1,soon\n', /bad\.csv.*line 3/],
  ['cut.csv.gz', gzipSync('id,contig,position\na,1,100\n').subarray(0, 25), /cut\.csv\.gz/],
  ['binary.dat', new Uint8Array([1, 0, 0, 2, 10, 0, 0, 0, 7]), /binary\.dat/],
  ['empty.csv', '', /empty\.csv/],
])("%s fails with the reader's error and stores no library", async (name, body, message) => {
  const counts = () => Promise.all([server.db.library.count(), server.db.libraryChunk.count()]);
  const before = await counts();
  expect(await importFiles(session, teamId, { [name]: body })).toMatchObject({
    status: 'FAILED',
    error: expect.stringMatching(message),
    library: null,
  });
  expect(await counts()).toEqual(before);
});

test('a failed import can be tried again with a column mapping', async () => {
  const table = 'id,contig,position_v1,position_v2\na,1,100,700\n';
  const { status, uploadIds } = await importFiles(session, teamId, { 'builds.csv': table });
  expect(status).toBe('FAILED');
  const columns = { position: 'position_v2' };
  const { library } = await importUploads(session, { teamId, uploadIds, columns });
  expect((await versionOf(library.id)).contigs.nodes).toMatchObject([{ firstPosition: 700 }]);
});

test('far positions and odd names reach the API and the download exactly', async () => {
  const far = 2 ** 53 - 5000;
  const { library } = await importFiles(session, teamId, {
    'Weizen "ü"\r\n../<b>.csv': `id,contig,position\n<b>,3B,${far}\nnext,3B,${far + 1001}\n`,
  });
  const { chosenSolution } = await finishRun(session, library.id, { markers: 2 });
  const { markers } = await session.get(
    `{ solution(id: "${chosenSolution.id}") { markers { nodes { name position } } } }`,
  );
  expect(markers.nodes).toEqual([
    { name: '<b>', position: far },
    { name: 'next', position: far + 1001 },
  ]);
  const response = await session.fetch(chosenSolution.downloads[0].url);
  expect(response.headers.get('content-disposition')).toMatch(
    /^attachment; .*Weizen-.+-b-2-markers\.csv/,
  );
  expect(await response.text()).toContain(`next,3B,${far + 1001}`);
});

test('an upload that breaks off leaves nothing', async () => {
  const uploads = () => server.db.upload.count({ where: { fileName: 'broken.csv' } });
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(new Uint8Array(3_000_000)),
    async pull(controller) {
      await expect.poll(uploads, { timeout: 30_000 }).toBe(1);
      controller.error(new Error('The cable is out.'));
    },
  });
  await expect(session.upload(teamId, 'broken.csv', body)).rejects.toThrow();
  await expect.poll(uploads, { timeout: 30_000 }).toBe(0);
});

test('uploads that nobody imported are dropped after a day', async () => {
  await session.upload(teamId, 'old.csv', 'old');
  await session.upload(teamId, 'new.csv', 'new');
  const createdAt = new Date(Date.now() - 25 * 3600_000);
  await server.db.upload.updateMany({
    where: { fileName: { not: 'new.csv' } },
    data: { createdAt },
  });
  await discardOldUploads(server);
  expect(await server.db.upload.findMany()).toMatchObject([{ fileName: 'new.csv' }]);
});

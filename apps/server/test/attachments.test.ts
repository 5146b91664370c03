import { createHash } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { discardOldUploads } from '../src/libraries/uploads';
import { finishReading, previewFile, uploadFile } from './import-steps';
import { DOCUMENTED, finishRun, importFiles, importUploads } from './operations';
import { signUp, type Session } from './session';
import { startTestServer, type TestServer } from './test-server';

let server: TestServer;
let session: Session;
let teamId: string;

beforeAll(async () => {
  server = await startTestServer();
  ({ session, teamId } = await signUp(server));
});
afterAll(() => server.close());

const textAt = async (path: string) => (await session.fetch(path)).text();
const openImports = async () =>
  (await session.get(`{ team(id: "${teamId}") { openImports { id } } }`)).openImports;
const libraryOf = async (text: string) =>
  (await importFiles(session, teamId, { 'markers.csv': text })).library.id;

async function attach(libraryId: string, kind: string, name: string, body: string) {
  const input = { libraryId, kind, uploadId: await uploadFile(session, teamId, name, body) };
  return { input, ...(await finishReading(session, 'Attach', input)) };
}

test('a preview shows a doubt, is corrected, and leads to the import', async () => {
  const table =
    'id,contig,pos_v1,pos_v2,species\na,1,100,700,Ovis\n=b,0,5,6,Ovis\nc,1,200,900,Ovis\n';
  const { uploadIds, ...first } = await previewFile(session, teamId, 'builds.csv', table);
  expect(first.preview).toMatchObject({
    format: 'csv',
    summary: null,
    problem: expect.stringMatching(/pos_v1.*pos_v2/),
  });
  expect(first.suggestionJson).toHaveProperty('columns.position');

  const input = { teamId, uploadIds, columns: { position: '4' } };
  const second = await finishReading(session, 'Preview', input);
  expect(second.preview.mapping).toContainEqual({ role: 'position', column: 4 });
  expect(second.preview.summary).toEqual({
    markerCount: 2,
    skipped: [{ reason: 'no contig', count: 1 }],
  });
  expect(await textAt(second.skippedRowsUrl)).toBe(
    'line,reason,text\n3,no contig,"\'=b,0,5,6,Ovis"\n',
  );
  expect(await openImports()).toEqual([{ id: second.id }]);
  expect(await server.db.library.count({ where: { isExample: false } })).toBe(0);

  const { library } = await importUploads(session, input);
  const { versions } = await session.get(DOCUMENTED.Versions, { libraryId: library.id });
  const sha256 = createHash('sha256').update(table).digest('hex');
  expect(versions.nodes).toEqual([
    { number: 1, species: 'Ovis', build: null, sha256, matchReport: null },
  ]);
  expect(await openImports()).toEqual([]);
});

test('a table, genes and a map added at once each make a version, and none is lost', async () => {
  const libraryId = await libraryOf('id,contig,position\na,1,100\nb,1,900\nc,1,2000\n');
  const [joined] = await Promise.all([
    attach(libraryId, 'TABLE', 'costs.csv', 'id,cost\na,2\nb,3\nc,4\nx,9\n'),
    attach(
      libraryId,
      'GENES',
      'genes.gff3',
      '##gff-version 3\n1\t.\tgene\t50\t150\t.\t+\t.\tID=g\n',
    ),
    attach(libraryId, 'GENETIC_MAP', 'map.txt', 'chr position cM\n1 100 0\n1 2000 4\n'),
  ]);
  expect(await textAt(joined.skippedRowsUrl)).toContain('5,no match,"x,9"');
  const { versions } = await session.get(DOCUMENTED.Versions, { libraryId });
  expect(versions.nodes.map(({ number }) => number)).toEqual([4, 3, 2, 1]);
  expect(versions.nodes.map(({ matchReport }) => matchReport)).toContainEqual({
    kind: 'TABLE',
    summary: 'It matched 3 of 3 markers by id, and gave cost.',
    unmatchedRows: 1,
  });
  const { front } = await finishRun(session, libraryId, {
    radius: '1cM',
    geneWeight: 2,
    markers: 3,
  });
  expect(front.at(-1).cost).toBe(2 + 3 + 4);
});

test('a failed join suggests a choice, and stays listed until it is dismissed', async () => {
  const libraryId = await libraryOf('id,contig,position\na,1,100\n');
  const failed = await attach(
    libraryId,
    'TABLE',
    'other.csv',
    'id,contig,position,cost\nz,1,100,2\n',
  );
  expect(failed).toMatchObject({
    error: expect.stringContaining('no row matches'),
    suggestionJson: { matchBy: 'position' },
  });
  expect(await openImports()).toEqual([{ id: failed.id }]);
  await session.get(`mutation { dismissImport(id: "${failed.id}") { id } }`);
  expect(await openImports()).toEqual([]);
  const retried = await finishReading(session, 'Attach', { ...failed.input, matchBy: 'position' });
  expect(retried.error).toBeNull();
});

// The larger library is exported on a thread. The marker's flanks cross two stored chunks.
test.each([0, 50_000])(
  'an earlier run of 1 + %i markers gets flanks from a reference',
  async (others) => {
    const bases = Array.from({ length: 1_100_000 }, (_, i) => 'ACGT'[((i * i) % 1009) % 4]).join(
      '',
    );
    const position = 2 ** 20 - 3;
    const alleles = `${bases[position - 1]}/${bases[position - 1] === 'A' ? 'G' : 'A'}`;
    const rest = Array.from({ length: others }, (_, i) => `o${i},2,${i + 1},A/G\n`).join('');
    const libraryId = await libraryOf(
      `id,contig,position,alleles\nm,1,${position},${alleles}\n${rest}`,
    );
    const { chosenSolution } = await finishRun(session, libraryId, {
      markers: 1,
      regions: ['1:1-1100000'],
    });
    const sheet = async () =>
      (
        await session.get(
          `{ solution(id: "${chosenSolution.id}") { downloads { format url obstacle } } }`,
        )
      ).downloads.find(({ format }) => format === 'kasp');
    const { url, obstacle } = await sheet();
    expect(obstacle).toMatch(/needs flanks/);
    expect(JSON.parse(await textAt(url)).message).toBe(obstacle);

    expect((await attach(libraryId, 'REFERENCE', 'x.fa', '>9\nACGT\n')).error).toMatch(
      /none of its contigs/,
    );
    expect(
      (await attach(libraryId, 'REFERENCE', 'genome.fa', `>chr1\n${bases}\n`)).error,
    ).toBeNull();
    await server.db.upload.updateMany({ data: { createdAt: new Date(0) } });
    await discardOldUploads(server);
    expect((await sheet()).obstacle).toBeNull();
    expect(await textAt(`${url}&flankLength=20`)).toContain(
      `m,${bases.slice(position - 21, position - 1)}[${alleles}]${bases.slice(position, position + 20)},`,
    );
    expect((await session.fetch(`${url}&flankLength=far`)).status).toBe(400);
  },
);

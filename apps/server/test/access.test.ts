import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { schema } from '../src/graphql/schema';
import { CANCEL, DOCUMENTED, finishRun, importFiles } from './operations';
import { collect, Session, signUp } from './session';
import { startTestServer, type TestServer } from './test-server';

const TABLE = 'id,contig,position\na,1,100\nb,1,900\nc,1,2000\n';
const PUBLIC_FIELDS = ['viewer', 'needsFirstAccount', 'productVersion'];

let server: TestServer;
const people: Record<string, Session> = {};
const ids: Record<string, string> = {};

beforeAll(async () => {
  server = await startTestServer();
  const { session, teamId } = await signUp(server);
  const imported = await importFiles(session, teamId, { 'markers.csv': TABLE });
  const run = await finishRun(session, imported.library.id);
  const { latestVersion } = await session.get(
    `{ library(id: "${imported.library.id}") { latestVersion { id } } }`,
  );
  Object.assign(ids, {
    team: teamId,
    libraryImport: imported.id,
    library: imported.library.id,
    version: latestVersion.id,
    run: run.runId,
    solution: run.chosenSolution.id,
  });
  Object.assign(people, {
    owner: session,
    editor: await server.addPerson('Editor', { teamId, role: 'EDITOR' }),
    viewer: await server.addPerson('Viewer', { teamId, role: 'VIEWER' }),
    outsider: await server.addPerson('Outsider'),
    nobody: new Session(server),
  });
});
afterAll(() => server.close());

async function outcomeOf(session: Session, query: string, variables = {}) {
  const { data, errors } = await session.request(query, variables);
  if (errors) return errors[0].extensions.code;
  const values = Object.values(data).flat();
  if (values.every((value) => value === null)) return 'NOT_FOUND';
  return values.every((value) => value !== null && !Object(value).message) ? 'ok' : values;
}

async function outcomeOfRoute(pending: Promise<Response>) {
  const response = await pending;
  const text = await response.text();
  return response.ok ? 'ok' : JSON.parse(text).code;
}

function outcomeOfSubscription(session: Session, query: string, variables: object) {
  return collect(session.subscribe(query, variables)).then(
    (events) => events.length > 0 && 'ok',
    (error) => JSON.parse(error.message)[0].extensions.code,
  );
}

const newUpload = async () =>
  JSON.parse(await (await people.owner.upload(ids.team, 'a.csv', TABLE)).text()).id;
const byId = (field: string) => (session: Session) =>
  outcomeOf(session, `{ ${field}(id: "${ids[field]}") { id } }`);

const READS: Record<string, (session: Session) => Promise<unknown>> = {
  team: byId('team'),
  library: byId('library'),
  libraryImport: byId('libraryImport'),
  run: byId('run'),
  solution: byId('solution'),
  node: (session) =>
    outcomeOf(
      session,
      `{ ${Object.entries(ids).map(([name, id]) => `${name}: node(id: "${id}") { id }`)} }`,
    ),
  nodes: (session) =>
    outcomeOf(session, `{ nodes(ids: ${JSON.stringify(Object.values(ids))}) { id } }`),
  runPlan: (session) =>
    outcomeOf(session, `{ runPlan(libraryId: "${ids.library}") { __typename } }`),
  runEvents: (session) => outcomeOfSubscription(session, DOCUMENTED.FollowRun, { runId: ids.run }),
  libraryImportUpdates: (session) =>
    outcomeOfSubscription(session, DOCUMENTED.FollowImport, { id: ids.libraryImport }),
  download: (session) => outcomeOfRoute(session.fetch(`/api/solutions/${ids.solution}/download`)),
};

const EDITS: typeof READS = {
  upload: (session) => outcomeOfRoute(session.upload(ids.team, 'a.csv', TABLE)),
  importLibrary: async (session) =>
    outcomeOf(session, DOCUMENTED.Import, { teamId: ids.team, uploadIds: [await newUpload()] }),
  startRun: (session) => outcomeOf(session, DOCUMENTED.Start, { libraryId: ids.library }),
  cancelRun: (session) => outcomeOf(session, CANCEL, { id: ids.run }),
  requestSolution: (session) =>
    outcomeOf(session, DOCUMENTED.Exact, { runId: ids.run, markers: 2 }),
};

describe.each([
  ['reading', READS, 'ok'],
  ['changing', EDITS, 'FORBIDDEN'],
])('%s', (_, operations, viewer) => {
  test.each(Object.keys(operations))('%s', async (name) => {
    const outcomes: Record<string, unknown> = {};
    for (const [who, session] of Object.entries(people))
      outcomes[who] = await operations[name](session);
    expect(outcomes).toEqual({
      owner: 'ok',
      editor: 'ok',
      viewer,
      outsider: 'NOT_FOUND',
      nobody: 'UNAUTHENTICATED',
    });
  });
});

test('the tables above have an entry for every operation', () => {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const fields = roots.flatMap((root) => Object.keys(root?.getFields() ?? {}));
  expect([...PUBLIC_FIELDS, ...Object.keys({ ...READS, ...EDITS })].sort()).toEqual(
    [...fields, 'upload', 'download'].sort(),
  );
});

test("an outsider sees only their own team, and cannot import another's upload into it", async () => {
  const { teams } = await people.outsider.get('{ viewer { teams { id runs { totalCount } } } }');
  expect(teams).toEqual([{ id: expect.not.stringContaining(ids.team), runs: { totalCount: 0 } }]);
  const input = { teamId: teams[0].id, uploadIds: [await newUpload()] };
  expect((await people.outsider.get(DOCUMENTED.Import, input)).message).toMatch(/Upload it again/);
});

test('a malformed id or page is a clear error', async () => {
  for (const query of [
    '{ run(id: "7") { id } }',
    '{ node(id: "7") { id } }',
    `{ run(id: "${ids.team}") { id } }`,
    `{ team(id: "${ids.team}") { runs(after: "7") { totalCount nodes { id } } } }`,
    `{ solution(id: "${ids.solution}") { markers(first: -1) { totalCount } } }`,
  ]) {
    expect([query, await outcomeOf(people.owner, query)]).toEqual([query, 'BAD_USER_INPUT']);
  }
});

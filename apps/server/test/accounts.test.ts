import { get } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { collect, OWNER, Session } from './session';
import { startTestServer, type TestServer } from './test-server';

const VIEWER =
  '{ viewer { user { email } teams { viewerRole libraries { nodes { isExample } } } } }';

let server: TestServer;
let owner: Session;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

test('a refused sign-up leaves the first account still to be made', async () => {
  const visitor = new Session(server);
  const response = await visitor.post('/api/auth/sign-up/email', { ...OWNER, password: 'short' });
  expect(response.status).toBe(400);
  expect(await visitor.get('{ needsFirstAccount }')).toBe(true);
  expect(await visitor.get(VIEWER)).toBeNull();
});

test('of several sign-ups at once, one gets an account, a team and the example', async () => {
  const visitors = [0, 1, 2, 3].map(() => new Session(server));
  const responses = await Promise.all(
    visitors.map((visitor, i) =>
      visitor.post('/api/auth/sign-up/email', { ...OWNER, email: `owner${i}@example.org` }),
    ),
  );
  const statuses = responses.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([200, 403, 403, 403]);
  owner = visitors[statuses.indexOf(200)];
  expect((await owner.get(VIEWER)).teams).toEqual([
    { viewerRole: 'OWNER', libraries: { nodes: [{ isExample: true }] } },
  ]);
  expect(await owner.get('{ needsFirstAccount }')).toBe(false);
  expect(responses[statuses.indexOf(200)].headers.get('set-cookie')).toMatch(
    /HttpOnly.*SameSite=Lax/,
  );
});

test('later sign-ups are refused', async () => {
  const response = await new Session(server).post('/api/auth/sign-up/email', OWNER);
  expect(await response.json()).toMatchObject({ code: 'SIGN_UP_CLOSED' });
  expect(await server.db.user.count()).toBe(1);
});

test.each(['localhost', '127.0.0.1'])('a page at %s signs in and out', async (name) => {
  const origin = server.url.replace('127.0.0.1', name);
  const session = new Session({ url: origin });
  const { email } = (await owner.get(VIEWER)).user;
  const signIn = (password: string) =>
    session.post('/api/auth/sign-in/email', { email, password }, { origin });
  expect((await signIn('wrong password')).status).toBe(401);
  expect((await signIn(OWNER.password)).status).toBe(200);
  expect((await session.get(VIEWER)).teams).toHaveLength(1);

  const { cookie } = session;
  await session.post('/api/auth/sign-out', {}, { origin });
  session.cookie = cookie;
  expect(await session.get(VIEWER)).toBeNull();
});

test('a session outlives a restart', async () => {
  await server.restart();
  expect(await owner.get(VIEWER)).not.toBeNull();
});

test.each(['http://127.0.0.1:1', 'https://example.org', 'null'])(
  'a page at %s cannot use the cookie',
  async (origin) => {
    for (const path of ['/graphql', '/api/auth/sign-out', '/api/teams/any/uploads']) {
      const response = await owner.post(path, { query: VIEWER }, { origin });
      expect(await response.json()).toMatchObject({ code: 'CROSS_SITE' });
    }
    await expect(
      collect(owner.socket({ origin }).iterate({ query: VIEWER })),
    ).rejects.toMatchObject({
      message: expect.stringContaining('403'),
    });
  },
);

test("the server's own page can use the cookie on a socket, also after a typo", async () => {
  const socket = owner.socket({ origin: server.url });
  await expect(collect(socket.iterate({ query: '{ viewer {' }))).rejects.toMatchObject([
    { message: expect.stringContaining('Syntax Error') },
  ]);
  expect(await collect(socket.iterate({ query: VIEWER }))).toEqual([
    { data: { viewer: await owner.get(VIEWER) } },
  ]);
  await socket.dispose();
});

test('on loopback, a foreign host name is refused', async () => {
  const status = await new Promise((resolve) =>
    get(`${server.url}/healthz`, { headers: { host: 'example.org' } }, (response) =>
      resolve(response.resume().statusCode),
    ),
  );
  expect(status).toBe(403);
  expect((await owner.fetch('/healthz')).status).toBe(200);
});

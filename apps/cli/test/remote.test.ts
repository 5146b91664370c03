import { once } from 'node:events';
import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { markerTable, workspace } from './snpfront';

const OWNER = { name: 'Owner', email: 'owner@example.org', password: 'correct horse' };
const { folder, start, run, json, write, read } = workspace();

let url: string;
let server: ReturnType<typeof start>;

async function serve(port: string) {
  server = start(
    `serve --port ${port} --data-dir data --threads 1 --public-url http://example.org`,
  );
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += text));
  await vi.waitFor(() => expect(output).toMatch(/ready at .*\n/), 90_000);
  url = /ready at (\S+)/.exec(output)?.[1] ?? '';
  return () => output;
}

async function stop() {
  server.kill();
  await once(server, 'close');
}

beforeAll(async () => {
  // Under root, Postgres runs as another user, who must be able to enter.
  chmodSync(folder, 0o755);
  vi.stubEnv('XDG_CONFIG_HOME', folder);
  for (const name of ['DATABASE_URL', 'SNPFRONT_URL', 'SNPFRONT_TOKEN']) vi.stubEnv(name, '');
  const output = await serve('0');
  const setupSecret = await vi.waitUntil(() => /setup secret: (\w+)\n/.exec(output())?.[1], 10_000);
  await fetch(`${url}/api/auth/sign-up/email`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ ...OWNER, setupSecret }),
  });
  write('markers.csv', markerTable(30));
});
afterAll(stop);

test('login stores a token that only its owner can read', async () => {
  expect((await run('runs')).stderr).toMatch(/snpfront login URL/);
  expect(await run(`login ${url}`, `${OWNER.email}\nwrong password\n`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Invalid email or password/),
  });
  expect((await run(`login ${url}`, `${OWNER.email}\n${OWNER.password}\n`)).status).toBe(0);
  expect(statSync(join(folder, 'snpfront/login.json')).mode & 0o777).toBe(0o600);
  const { token } = JSON.parse(read('snpfront/login.json'));
  expect((await run(`login ${url} --with-token`, token)).stdout).toContain(OWNER.email);
});

test('push, run, runs and pull give the panel that optimize gives', async () => {
  expect(await json('push markers.csv --name Herd')).toMatchObject({
    name: 'Herd',
    markerCount: 30,
  });
  const followed = await json('run Herd --markers 5 --radius 2kb --tag spring --follow');
  const local = await json('optimize markers.csv --markers 5 --radius 2kb --out local.csv');
  expect(followed.front).toEqual(local.front);
  expect((await run('runs --tag spring')).stdout).toMatch(
    new RegExp(`${followed.id} +succeeded +Herd +Run 1 +5 markers`),
  );
  expect((await json(`pull ${followed.id} --out pulled.csv`)).panel).toEqual(followed.panel);
  expect(read('pulled.csv')).toBe(read('local.csv'));
  expect((await json(`pull ${followed.id} --markers 7`)).panel.markerCount).toBe(7);
});

test.each([
  ['push empty.csv', /empty\.csv/],
  ['run Flock', /no library of yours named "Flock"/],
  ['run Herd --markers 31', /^error: --markers /],
])('%s fails with the reason', async (line, reason) => {
  write('empty.csv', '');
  expect(await run(line)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
});

test('run --follow outlasts a restart of the server', async () => {
  const follower = start('run Herd --solver spea2 --population 20 --generations 400 --follow');
  const closed = once(follower, 'close');
  let output = '';
  follower.stdout.on('data', (text) => (output += text));
  await vi.waitFor(() => expect(output).toContain('Page'), 60_000);
  await stop();
  await serve(new URL(url).port);
  expect(await closed).toEqual([0, null]);
  expect(output).toMatch(/Panel +\d+ markers/);
});

test('reset-password works beside the running server, and ends the stored token', async () => {
  const { stdout: password } = await run(`reset-password ${OWNER.email} --data-dir data`);
  expect((await run('runs')).stderr).toMatch(/does not take this token/);
  expect((await run(`login ${url} --email ${OWNER.email}`, password)).status).toBe(0);
});

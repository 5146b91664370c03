import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import {
  DOCUMENTED,
  eventsOf,
  finishRun,
  spea2,
  startRun,
  untilFirstGeneration,
} from './operations';
import { isAlive, startCommand } from './serve-process';
import { collect, signUp } from './session';
import { startTestDatabase } from './test-server';

const PATIENT = { timeout: 60_000 };
/** Long enough to be stopped in mid-run. */
const LONG_RUN = spea2(3000);

let dataDir: string;
let commands: Awaited<ReturnType<typeof startCommand>>[];
beforeEach(() => {
  dataDir = join(mkdtempSync(join(tmpdir(), 'snpfront-test-')), 'data');
  commands = [];
});
afterEach(async () => {
  await Promise.all(commands.map((command) => command.stop('SIGTERM')));
  rmSync(join(dataDir, '..'), { recursive: true });
});

async function start(args: string[], databaseUrl?: string) {
  commands.push(await startCommand([...args, '--threads', '1'], databaseUrl));
  return commands[commands.length - 1];
}
const serve = (databaseUrl?: string) =>
  start(['serve', '--port', '0', '--data-dir', dataDir], databaseUrl);
const postgresPid = () =>
  parseInt(readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8'));
const scores = ({ front }) => front.map(({ cost, coverage }) => [cost, coverage]);

test(
  'a run outlasts SIGINT, SIGTERM and SIGKILL, and none leaves Postgres behind',
  { timeout: 300_000 },
  async () => {
    let command = await serve();
    const server = { url: command.url };
    const { session, exampleId } = await signUp(server);
    const runId = await startRun(session, exampleId, LONG_RUN);
    const earlier = await untilFirstGeneration(session, runId);

    for (const signal of ['SIGKILL', 'SIGINT', 'SIGTERM'] as const) {
      await expect
        .poll(() => session.get(`{ run(id: "${runId}") { status } }`), PATIENT)
        .toEqual({ status: 'RUNNING' });
      const pid = postgresPid();
      expect(await command.stop(signal)).toBe(signal === 'SIGKILL' ? null : 0);
      await expect.poll(() => isAlive(pid), PATIENT).toBe(false);
      expect(command.errors()).not.toContain('"level"');
      command = await serve();
      server.url = command.url;
    }

    const events = [...earlier, ...(await collect(eventsOf(session, runId, earlier.length)))];
    expect(events.map(({ sequence }) => sequence)).toEqual(events.map((_, i) => i + 1));
    const kept = events.flatMap(({ generation }) => generation?.number ?? []);
    expect(kept).toEqual([...new Set(kept)].sort((first, second) => first - second));
    expect([kept.at(-1), events.at(-1).status]).toEqual([LONG_RUN.generations, 'SUCCEEDED']);
    expect(scores(await session.get(DOCUMENTED.Front, { runId }))).toEqual(
      scores(await finishRun(session, exampleId, LONG_RUN)),
    );
  },
);

test('a second server on a data directory is refused, and the first stops if Postgres does', async () => {
  const first = await serve();
  const second = await serve();
  expect(await second.exit).toBe(1);
  expect(second.errors()).toContain(`Another snpfront is using ${dataDir}`);
  expect((await fetch(`${first.url}/healthz`)).status).toBe(200);

  process.kill(postgresPid(), 'SIGINT');
  expect(await first.exit).toBe(1);
  expect(first.errors()).toContain('Postgres has stopped');
});

test('a run that keeps killing its worker fails with the reason', async () => {
  const { databaseUrl, db, pool, close } = await startTestDatabase();
  onTestFinished(close);
  const server = await serve(databaseUrl);
  const { session, exampleId } = await signUp(server);
  await untilFirstGeneration(session, await startRun(session, exampleId, LONG_RUN));
  await server.stop('SIGKILL');
  await pool.query(
    'UPDATE graphile_worker._private_jobs SET attempts = 3, locked_at = NULL, locked_by = NULL',
  );

  await start(['worker'], databaseUrl);
  await expect
    .poll(() => db.run.findFirst(), PATIENT)
    .toMatchObject({ status: 'FAILED', error: expect.stringContaining('died 3 times') });
});

import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { localId } from '../src/graphql/global-ids';
import { finishRun, spea2 } from './operations';
import { startCommand } from './serve-process';
import { OWNER, signUp } from './session';
import { startTestDatabase } from './test-server';

const PATIENT = { timeout: 60_000 };

let database: Awaited<ReturnType<typeof startTestDatabase>>;
beforeAll(async () => void (database = await startTestDatabase()));
afterAll(() => database.close());

test('a server reports on itself without user data, and finishes an upload as it stops', async () => {
  const server = await startCommand(
    ['serve', '--port', '0', '--metrics-port', '0', '--threads', '1'],
    database.databaseUrl,
    { SNPFRONT_LOG_LEVEL: 'info' },
  );
  onTestFinished(async () => void (await server.stop('SIGKILL')));
  const statusOf = async (path: string) => (await fetch(server.url + path)).status;
  expect([await statusOf('/healthz'), await statusOf('/readyz')]).toEqual([200, 200]);
  const { session, teamId, exampleId } = await signUp(server);
  const { runId } = await finishRun(session, exampleId, spea2(3));

  let sender;
  const body = new ReadableStream({ start: (controller) => void (sender = controller) });
  sender.enqueue(Buffer.from('first half, '));
  const upload = session.upload(teamId, 'secret-cross.csv', body);
  await expect.poll(() => database.db.upload.count(), PATIENT).toBe(1);

  const metricsUrl = /http:\S+\/metrics/.exec(server.errors())?.[0] ?? '';
  const readMetrics = async () => (await fetch(metricsUrl)).text();
  await expect.poll(readMetrics, PATIENT).toContain('_count{kind="run",outcome="succeeded"} 1');
  const metrics = await readMetrics();
  expect(metrics).toContain('snpfront_jobs{kind="run",status="queued"} 0');
  expect(metrics).toContain('snpfront_workers{kind="run"} 1');
  expect(metrics).toMatch(/^snpfront_http_request_duration_seconds_count{area="graphql"/m);
  expect(metrics).not.toContain(localId('Run', runId));
  expect(await (await fetch(`${server.url}/metrics`)).text()).not.toContain('snpfront_jobs');

  const exit = server.stop('SIGTERM');
  await expect.poll(() => statusOf('/readyz'), PATIENT).toBe(503);
  expect(await statusOf('/healthz')).toBe(200);
  sender.enqueue(Buffer.from('second half'));
  sender.close();
  expect(await (await upload).json()).toMatchObject({ size: 23 });
  expect(await exit).toBe(0);
  expect(await database.db.worker.count()).toBe(0);

  const lines = server.errors().split('\n');
  expect(lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ level: 'info', id: localId('Run', runId), outcome: 'succeeded' }),
      expect.objectContaining({ method: 'POST', area: 'api/auth', status: 200 }),
    ]),
  );
  for (const secret of [OWNER.email, 'secret-cross', teamId])
    expect(metrics + server.errors()).not.toContain(secret);
});

test.each([
  [['serve', '--no-jobs'], {}, 'nothing would run'],
  [['worker'], { SNPFRONT_SILENCE_SECONDS: 'soon' }, 'SNPFRONT_SILENCE_SECONDS is "soon"'],
])('%s with %j is refused', async (args, environment, message) => {
  const url = args[0] === 'worker' ? database.databaseUrl : '';
  const command = await startCommand(args, url, environment);
  expect(await command.stop('SIGTERM')).toBe(1);
  expect(command.errors()).toContain(message);
});

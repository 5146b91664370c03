import { connect, startEmbeddedPostgres, type Connection } from '@snpfront/database';
import { Client, percentile } from '../service/client';
import { fanOut } from '../service/fan-out';
import { startProcess } from '../service/processes';
import { copyRunUpTo } from '../service/stored-runs';
import { simulatedSites } from '../simulate';
import { ratio, type BenchContext, type Figure, type Suite } from '../suite';

function atMostTwice(name: string, measured: number, baseline: number, than: string): Figure {
  return {
    name,
    measured: `${measured.toFixed(1)} ms; ${baseline.toFixed(1)} ms ${than}; ${ratio(measured / baseline)}`,
    target: { text: 'at most 2×', met: measured <= 2 * baseline },
  };
}

async function* queries(
  client: Client,
  database: Connection,
  libraryId: string,
  { quick }: BenchContext,
): AsyncGenerator<Figure> {
  const [requests, manyRuns] = quick ? [100, 500] : [500, 10_000];
  const runId = await client.startRun(libraryId, {});
  await client.until(runId, 'Run', 'SUCCEEDED');
  const { id: storedId } = await database.db.run.findFirstOrThrow();
  const front = `{ run(id: "${runId}") { front { id markerCount cost coverage upperBound } } }`;
  await copyRunUpTo(database, storedId, 100);
  await client.time(front, requests);
  const idle = await client.time(front, requests);

  // Two runs fill the process, and keep two cores busy for as long as it takes.
  const endless = { solver: 'spea2', generations: 1e9 };
  const busyIds = [
    await client.startRun(libraryId, endless),
    await client.startRun(libraryId, endless),
  ];
  for (const id of busyIds) await client.until(id, 'Run', 'RUNNING');
  const busy = await client.time(front, requests);
  for (const id of busyIds) await client.get(`mutation { cancelRun(id: "${id}") { status } }`);
  yield atMostTwice(
    'p95 of fetching a front while the same process works on two runs',
    percentile(busy, 0.95),
    percentile(idle, 0.95),
    'idle',
  );

  await copyRunUpTo(database, storedId, manyRuns);
  yield atMostTwice(
    `Median of fetching a front among ${manyRuns.toLocaleString('en-US')} stored runs`,
    percentile(await client.time(front, requests), 0.5),
    percentile(idle, 0.5),
    'among 100',
  );
}

async function* stalls(client: Client, context: BenchContext): AsyncGenerator<Figure> {
  const markers = context.quick ? 200_000 : 1_000_000;
  const imported = client.importFile(simulatedSites(context, markers));
  const importing = await client.longestStall(imported);
  const runId = await client.startRun(await imported, { solver: 'heuristic' });
  await client.until(runId, 'Run', 'SUCCEEDED');
  const solving = await client.longestStall(
    client.get(
      `mutation { requestSolution(input: { runId: "${runId}", markers: 5000 }) { __typename } }`,
    ),
  );
  yield {
    name: `Longest wait for \`/healthz\`, with ${markers.toLocaleString('en-US')} markers`,
    measured: `${importing.toFixed(0)} ms during their import; ${solving.toFixed(0)} ms during \`requestSolution\``,
  };
}

export const service: Suite = {
  name: 'service',
  title: 'A server under load, on 100,000 markers',
  async *run(context) {
    const postgres = await startEmbeddedPostgres(context.scratch('service'));
    const { url: databaseUrl } = postgres;
    const database = await connect(databaseUrl, () => {});
    const server = await startProcess(databaseUrl, ['serve', '--port', '0']);
    try {
      const client = new Client(server.url);
      await client.signUp();
      const libraryId = await client.importFile(simulatedSites(context, 100_000));
      yield* queries(client, database, libraryId, context);
      yield* stalls(client, context);
      await server.stop();
      const [subscribers, generations] = context.quick ? [200, 30] : [1000, 100];
      yield* fanOut({ databaseUrl, client, libraryId, generations, subscribers });
    } finally {
      await server.stop();
      await database.close();
      await postgres.stop();
    }
  },
};

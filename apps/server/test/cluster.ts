import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, startEmbeddedPostgres } from '@snpfront/database';
import { expect, vi } from 'vitest';
import { openWithCleanup } from '../src/cleanup';
import { startCommand } from './serve-process';

export const PATIENT = { timeout: 200_000, interval: 50 };
const QUICK = {
  SNPFRONT_SILENCE_SECONDS: '4',
  SNPFRONT_SHARE_AFTER_MS: '20',
  SNPFRONT_LOG_LEVEL: 'info',
};

export type Cluster = Awaited<ReturnType<typeof startCluster>>;
export type Machine = Awaited<ReturnType<typeof startMachine>>;

async function startMachine(args: string[], databaseUrl: string) {
  const flags = ['--threads', '1', '--metrics-port', '0'];
  const command = await startCommand([...args, ...flags], databaseUrl, QUICK);
  await vi.waitFor(() => expect(command.errors()).toContain('/metrics'), PATIENT);
  const metricsUrl = /http:\S+\/metrics/.exec(command.errors())?.[0] ?? '';
  return {
    ...command,
    args,
    metricsUrl,
    logs: () =>
      command
        .errors()
        .split('\n')
        .slice(0, -1)
        .filter((line) => line.startsWith('{'))
        .map((line) => JSON.parse(line)),
    /** How many parts of runs it has stored, replayed, offered or helped with. */
    async countParts(action: string) {
      const text = await (await fetch(metricsUrl)).text();
      return Number(new RegExp(`_parts_total{action="${action}"} (\\d+)`).exec(text)?.[1] ?? 0);
    },
  };
}

/** Two servers and two workers, each a real process, on one Postgres that can be restarted. */
export function startCluster() {
  return openWithCleanup(async (cleanup) => {
    const dataDir = await mkdtemp(join(tmpdir(), 'snpfront-test-'));
    cleanup.add(() => rm(dataDir, { recursive: true }));
    let postgres = await startEmbeddedPostgres(dataDir);
    cleanup.add(() => postgres.stop());
    const { url } = postgres;
    const { db, pool, close } = await connect(url, () => {});
    cleanup.add(close);

    const serve = ['serve', '--port', '0', '--no-jobs'];
    const machines = await Promise.all(
      [serve, serve, ['worker'], ['worker']].map((args) => startMachine(args, url)),
    );
    cleanup.add(() => Promise.all(machines.map((machine) => machine.stop('SIGTERM'))));
    const readiness = () =>
      Promise.all(
        machines.map(async (each) => (await fetch(new URL('/readyz', each.metricsUrl))).status),
      );

    return {
      db,
      pool,
      servers: () => machines.slice(0, 2),
      workers: () => machines.slice(2),
      untilReady: () => expect.poll(readiness, PATIENT).toEqual([200, 200, 200, 200]),
      /** Starts a new process in the place of one that has ended. */
      async replace(machine: Machine) {
        machines[machines.indexOf(machine)] = await startMachine(machine.args, url);
      },
      /** To Postgres, SIGINT is an orderly stop and SIGQUIT a crash. */
      async restartPostgres(signal: 'SIGINT' | 'SIGQUIT') {
        const lock = await readFile(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8');
        process.kill(parseInt(lock), signal);
        await postgres.ended;
        await expect.poll(readiness, PATIENT).toEqual([503, 503, 503, 503]);
        postgres = await startEmbeddedPostgres(dataDir, Number(new URL(url).port));
      },
    };
  });
}

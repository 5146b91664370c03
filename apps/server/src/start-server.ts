import { InputError } from '@snpfront/core';
import { defaultDataDir, packageFile, startEmbeddedPostgres } from '@snpfront/database';
import { pendingSetupSecret } from './accounts/sign-up';
import { openWithCleanup, type Cleanup } from './cleanup';
import { isExposed, parsePublicUrl } from './http/same-origin';
import { serveHttp } from './http/serve-http';
import type { Limits } from './limits';
import { createLog } from './log';
import { serveMetrics, type MetricsOptions } from './operations/serve-metrics';
import { openServices } from './services';
import { takeJobs } from './start-worker';

export interface ServerOptions extends MetricsOptions {
  /** Default: 127.0.0.1. */
  host?: string;
  /** 0 takes any free port. Default: 4000, or the next that is free. */
  port?: number;
  /** Where embedded Postgres keeps its files. Unused with `databaseUrl`. */
  dataDir?: string;
  databaseUrl?: string;
  /** The address that browsers use, behind a proxy. */
  publicUrl?: string;
  /** For each run. Default: one for each core. */
  threads?: number;
  /** False leaves runs and imports to other processes. Default: true. */
  jobs?: boolean;
  /** The built web client. Default: dist/web. */
  webRoot?: string;
  /** Default: from the environment. */
  limits?: Partial<Limits>;
}

export interface RunningServer {
  url: string;
  /** Null without `metricsPort`. */
  metricsUrl: string | null;
  /** Null with a database of your own. */
  dataDir: string | null;
  /** What the first account needs, while an exposed server has none. */
  setupSecret: string | null;
  /** Rejects if embedded Postgres ends while the server needs it. */
  failure: Promise<never>;
  close(): Promise<void>;
}

async function provideDatabase(options: ServerOptions, cleanup: Cleanup) {
  if (options.databaseUrl) {
    return {
      databaseUrl: options.databaseUrl,
      dataDir: null,
      failure: new Promise<never>(() => {}),
    };
  }
  if (options.jobs === false) {
    throw new InputError(
      'No worker can reach embedded Postgres, so nothing would run. Set DATABASE_URL, or drop --no-jobs.',
    );
  }
  const postgres = await startEmbeddedPostgres(options.dataDir ?? defaultDataDir());
  let isWanted = true;
  cleanup.add(() => {
    isWanted = false;
    return postgres.stop();
  });
  const failure = new Promise<never>((_, reject) => {
    void postgres.ended.then((log) => {
      if (isWanted) reject(new InputError(`Postgres has stopped. Start snpfront again.\n${log}`));
    });
  });
  // Callers need not watch it.
  failure.catch(() => {});
  return { databaseUrl: postgres.url, dataDir: postgres.dataDir, failure };
}

export function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  return openWithCleanup(async (cleanup) => {
    const {
      host = '127.0.0.1',
      webRoot = packageFile('dist/web'),
      port,
      publicUrl,
      threads,
    } = options;
    const log = createLog();
    const { databaseUrl, dataDir, failure } = await provideDatabase(options, cleanup);
    const services = await openServices({ databaseUrl, threads, log }, cleanup);
    const metricsUrl = await serveMetrics(services, cleanup, options);
    const url = await serveHttp(services, cleanup, {
      host,
      port,
      publicUrl,
      webRoot,
      limits: options.limits,
    });
    const site = { host, publicUrl: parsePublicUrl(publicUrl) };
    const setupSecret = isExposed(site) ? await pendingSetupSecret(services.db) : null;
    if (options.jobs !== false) await takeJobs(services, cleanup, dataDir !== null);
    return { url, metricsUrl, dataDir, setupSecret, failure };
  });
}

import { InputError } from '@snpfront/core';
import { defaultDataDir, packageFile, startEmbeddedPostgres } from '@snpfront/database';
import { openWithCleanup, type Cleanup } from './cleanup';
import { serveHttp } from './http/serve-http';
import { createLog } from './log';
import { openServices } from './services';
import { takeJobs } from './start-worker';

export interface ServerOptions {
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
  /** The built web client. Default: dist/web. */
  webRoot?: string;
}

export interface RunningServer {
  url: string;
  /** Null with a database of your own. */
  dataDir: string | null;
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
    const url = await serveHttp(services, cleanup, { host, port, publicUrl, webRoot });
    await takeJobs(services, cleanup, dataDir !== null);
    return { url, dataDir, failure };
  });
}

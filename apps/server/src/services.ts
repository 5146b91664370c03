import type { Library } from '@snpfront/core';
import { connect, Notifications, type Connection } from '@snpfront/database';
import { runMigrations } from 'graphile-worker';
import type { Logger } from 'pino';
import type { Cleanup } from './cleanup';
import { libraryLoader } from './libraries/library-loader';
import { jobLogger } from './log';

/** What every feature works with. One for each process. */
export interface Services extends Pick<Connection, 'db' | 'pool'> {
  notifications: Notifications;
  log: Logger;
  threads: number | undefined;
  /** Aborts once the server has stopped answering, to end work that a request began. */
  closing: AbortSignal;
  /** Checks no access: pass only a version that the caller has reached by right. */
  loadLibrary(versionId: string): Promise<Library>;
}

export interface Actor {
  userId: string;
}

/** The services, and who is asking: null when nobody is signed in. */
export interface Context extends Services {
  actor: Actor | null;
}

export async function openServices(
  options: { databaseUrl: string; threads?: number; log: Logger },
  cleanup: Cleanup,
): Promise<Services> {
  const { databaseUrl, threads, log } = options;
  const onError = (error: unknown) => log.warn(`A connection to Postgres broke: ${String(error)}`);
  const { db, pool, close } = await connect(databaseUrl, onError);
  cleanup.add(close);
  await runMigrations({ pgPool: pool, logger: jobLogger(log) });

  const notifications = new Notifications(databaseUrl, onError);
  cleanup.add(() => notifications.close());
  await notifications.open();

  const closer = new AbortController();
  cleanup.add(() => closer.abort());
  const loadLibrary = libraryLoader(db);
  return { db, pool, notifications, log, threads, closing: closer.signal, loadLibrary };
}

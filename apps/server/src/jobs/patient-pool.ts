import { despiteOutage } from '@snpfront/database';
import type { Pool, PoolClient, QueryConfig } from 'pg';
import type { Services } from '../services';

type ListenerCallback = Parameters<Pool['connect']>[0];

/**
 * The pool as graphile-worker uses it, with statements that wait for Postgres to come back.
 * It awaits neither a job's completion nor its failure, so an error there would end the process.
 * A statement that fails for good finds no rows; the heartbeat frees any job that it left locked.
 */
export function patientPool({ jobPool, log }: Services, stopping: AbortSignal): Pool {
  const query = (statement: QueryConfig) =>
    despiteOutage(() => jobPool.query(statement), stopping).catch((error: unknown) => {
      log.warn({ err: error }, 'The job queue could not be reached.');
      return { rows: [] };
    });
  const client = { query, release() {} } as unknown as PoolClient;
  // Only its LISTEN connection comes by callback, and it reconnects that itself.
  const connect = (callback?: ListenerCallback) =>
    callback ? jobPool.connect(callback) : Promise.resolve(client);
  return { connect } as Pool;
}

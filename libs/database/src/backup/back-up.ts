import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { InputError } from '@snpfront/core';
import type { Pool, PoolClient } from 'pg';
import copyStreams from 'pg-copy-streams';
import { MIGRATION_LOCK } from '../migrate';
import { writeFrames, type Frame } from './backup-file';
import { copyTarget, describeDatabase, PORTABLE_TEXT, type BackupSummary } from './manifest';

async function writeSnapshot(client: PoolClient, path: string): Promise<BackupSummary> {
  // Taken before the snapshot, so that no migration falls between it and the last table.
  await client.query('SELECT pg_advisory_lock_shared($1)', [MIGRATION_LOCK]);
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PORTABLE_TEXT}`);
  const manifest = await describeDatabase(client);
  if (manifest.migrations.length === 0) {
    throw new InputError('This database holds nothing of snpfront. Check DATABASE_URL.');
  }
  let rows = 0;
  async function* frames(): AsyncGenerator<Frame> {
    yield { kind: 'M', bytes: Buffer.from(JSON.stringify(manifest)) };
    for (const table of manifest.tables) {
      const copy = client.query(copyStreams.to(`COPY ${copyTarget(table)} TO STDOUT`));
      for await (const bytes of copy as AsyncIterable<Buffer>) yield { kind: 'R', bytes };
      rows += copy.rowCount;
      yield { kind: 'E', bytes: Buffer.alloc(0) };
    }
  }
  const file = await open(path, 'wx', 0o600);
  await writeFrames(file, frames()).finally(() => file.close());
  return { createdAt: manifest.createdAt, tables: manifest.tables.length, rows };
}

/** Writes one moment of the database to a new file, while servers go on working. */
export async function backUp(pool: Pool, path: string): Promise<BackupSummary> {
  if (existsSync(path)) throw new InputError(`${path} exists already. Choose another name.`);
  // Renamed once whole, so that a file of this name is always a complete backup.
  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  const client = await pool.connect();
  try {
    const summary = await writeSnapshot(client, draft);
    await rename(draft, path);
    return summary;
  } catch (error) {
    if (!existsSync(draft) && !(error instanceof Error && 'path' in error)) throw error;
    await rm(draft, { force: true });
    throw new InputError(`Cannot write ${path} (${(error as Error).message}). No backup was made.`);
  } finally {
    client.release(true);
  }
}

import { pipeline } from 'node:stream/promises';
import { InputError } from '@snpfront/core';
import pg, { type Pool, type PoolClient } from 'pg';
import copyStreams from 'pg-copy-streams';
import {
  applyMigration,
  createHistory,
  migrate,
  MIGRATION_LOCK,
  readMigrations,
  type Migration,
} from '../migrate';
import { damaged, readFrames, type Frame } from './backup-file';
import { copyTarget, listTables, Manifest, PORTABLE_TEXT, type BackupSummary } from './manifest';

export interface Backup {
  path: string;
  manifest: Manifest;
  /** Those that made the backup's tables. */
  migrations: Migration[];
  directory: string | undefined;
}

/** Reads the whole file, and throws unless it is sound and this release can restore it. */
export async function checkBackup(path: string, directory?: string): Promise<Backup> {
  let first: Frame | undefined;
  let tables = 0;
  for await (const frame of readFrames(path)) {
    first ??= frame;
    if (frame.kind === 'E') tables++;
  }
  let manifest: Manifest;
  try {
    manifest = Manifest.parse(JSON.parse(String(first?.bytes)));
  } catch {
    throw damaged(path, 'its list of tables is not valid');
  }
  if (tables !== manifest.tables.length) throw damaged(path, 'it lacks some tables');

  const known = await readMigrations(directory);
  const migrations = manifest.migrations.map(({ name, checksum }) => {
    const migration = known.find((each) => each.name === name && each.checksum === checksum);
    if (migration) return migration;
    throw new InputError(
      `${path} needs the migration ${name} of another release of snpfront. Restore it with that release or a later one.`,
    );
  });
  return { path, manifest, migrations, directory };
}

/** Lets tables load in any order, with no superuser's rights. Returns the SQL that undoes it. */
async function dropForeignKeys(client: PoolClient): Promise<string> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I;', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname,
        pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f'
      AND connamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`);
  await client.query(rows.map(({ drop }) => drop).join(''));
  return rows.map(({ add }) => add).join('');
}

async function loadTables(client: PoolClient, { path, manifest }: Backup): Promise<number> {
  const frames = readFrames(path);
  async function* untilTableEnds() {
    for (let step = await frames.next(); !step.done; step = await frames.next()) {
      if (step.value.kind === 'E') return;
      if (step.value.kind === 'R') yield step.value.bytes;
    }
  }
  let rows = 0;
  try {
    for (const table of manifest.tables) {
      // A migration may have added rows, which the backup holds too.
      await client.query(`TRUNCATE ${pg.escapeIdentifier(table.name)}`);
      const copy = client.query(copyStreams.from(`COPY ${copyTarget(table)} FROM STDIN`));
      await pipeline(untilTableEnds, copy);
      rows += copy.rowCount;
    }
    // The checksum comes last.
    if (!(await frames.next()).done) throw damaged(path, 'it goes on after its last table');
  } finally {
    await frames.return();
  }
  return rows;
}

/** Fills an empty database in one transaction, and then applies any later migrations. */
export async function restore(pool: Pool, backup: Backup): Promise<BackupSummary> {
  const { createdAt, tables, sequences } = backup.manifest;
  const client = await pool.connect();
  let rows: number;
  try {
    await client.query(`BEGIN; ${PORTABLE_TEXT}; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    if ((await listTables(client)).length > 0) {
      throw new InputError(
        'This database has tables already, and a restore overwrites nothing. Give a new --data-dir, or the DATABASE_URL of an empty database.',
      );
    }
    await createHistory(client);
    for (const migration of backup.migrations) await applyMigration(client, migration);
    const addForeignKeys = await dropForeignKeys(client);
    rows = await loadTables(client, backup);
    await client.query(addForeignKeys);
    for (const { name, lastValue } of sequences)
      await client.query('SELECT setval(quote_ident($1), $2)', [name, lastValue]);
    for (const { name } of tables) await client.query(`ANALYZE ${pg.escapeIdentifier(name)}`);
    await client.query('COMMIT');
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    throw new InputError(`Postgres refused the backup (${error.message}). Nothing was restored.`);
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client.release(true);
  }
  await migrate(pool, backup.directory);
  return { createdAt, tables: tables.length, rows };
}

import pg, { type PoolClient } from 'pg';
import { z } from 'zod';
import { appliedMigrations } from '../migrate';

export const Manifest = z.object({
  createdAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
});
export type Manifest = z.infer<typeof Manifest>;

export interface BackupSummary {
  createdAt: string;
  tables: number;
  rows: number;
}

/** Text that means the same to every server, whatever its own settings. */
export const PORTABLE_TEXT = `
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
  SET LOCAL client_encoding = UTF8; SET LOCAL statement_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0`;

export function copyTarget({ name, columns }: Manifest['tables'][number]): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

/** From the catalog, so that no table can be forgotten. */
export async function listTables(client: PoolClient): Promise<Manifest['tables']> {
  const { rows } = await client.query<Manifest['tables'][number]>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
      AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export async function describeDatabase(client: PoolClient): Promise<Manifest> {
  const { rows: sequences } = await client.query<Manifest['sequences'][number]>(`
    SELECT sequencename AS name, last_value::text AS "lastValue" FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  return {
    createdAt: new Date().toISOString(),
    migrations: await appliedMigrations(client),
    tables: await listTables(client),
    sequences,
  };
}

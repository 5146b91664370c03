// Rewrites the first migration from prisma/schema.prisma. A database made before refuses the result.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageFile, startEmbeddedPostgres } from '@snpfront/database';
import { schemaSql } from './schema-sql.js';

const directory = packageFile('prisma/migrations/0001_initial');
const scratch = await mkdtemp(join(tmpdir(), 'snpfront-'));
const postgres = await startEmbeddedPostgres(scratch);
try {
  const sql = await schemaSql(postgres.url);
  await mkdir(directory, { recursive: true });
  await writeFile(join(directory, 'migration.sql'), sql);
} finally {
  await postgres.stop();
  await rm(scratch, { recursive: true });
}

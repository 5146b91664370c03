import {
  backUp,
  checkBackup,
  defaultDataDir,
  openPool,
  reachEmbeddedPostgres,
  restore,
  startEmbeddedPostgres,
  type BackupSummary,
  type Connection,
} from '@snpfront/database';

export interface DatabasePlace {
  /** Unused with `databaseUrl`. */
  dataDir?: string;
  databaseUrl?: string;
}

async function withPool(
  { databaseUrl, dataDir = defaultDataDir() }: DatabasePlace,
  embedded: typeof reachEmbeddedPostgres,
  use: (pool: Connection['pool']) => Promise<BackupSummary>,
): Promise<BackupSummary> {
  const postgres = databaseUrl ? { url: databaseUrl, stop: null } : await embedded(dataDir);
  try {
    const pool = await openPool(postgres.url, 1, () => {});
    return await use(pool).finally(() => pool.end());
  } finally {
    await postgres.stop?.();
  }
}

export function backUpDatabase(place: DatabasePlace, path: string): Promise<BackupSummary> {
  return withPool(place, reachEmbeddedPostgres, (pool) => backUp(pool, path));
}

export async function restoreDatabase(place: DatabasePlace, path: string): Promise<BackupSummary> {
  const backup = await checkBackup(path);
  return withPool(place, startEmbeddedPostgres, (pool) => restore(pool, backup));
}

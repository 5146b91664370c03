import { Option } from 'commander';

export function dataDirOption(): Option {
  return new Option(
    '--data-dir <directory>',
    'where embedded Postgres keeps its files; unused with DATABASE_URL',
  ).env('SNPFRONT_DATA_DIR');
}

export function databasePlace({ dataDir }: { dataDir?: string }) {
  return { dataDir, databaseUrl: process.env.DATABASE_URL || undefined };
}

import { PrismaPg } from '@prisma/adapter-pg';
import { InputError } from '@snpfront/core';
import pg from 'pg';
import { PrismaClient, type Prisma } from './generated/client/client';
import { migrate } from './migrate';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export interface Connection {
  db: Database;
  pool: pg.Pool;
  close(): Promise<void>;
}

async function checkReachable(pool: pg.Pool): Promise<void> {
  try {
    await pool.query('SELECT 1');
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot reach Postgres (${message || code}). Check DATABASE_URL, or unset it to use embedded Postgres.`,
    );
  }
}

/** Connects and migrates. `onError` hears of connections that broke; the pool replaces them. */
export async function connect(url: string, onError: (error: Error) => void): Promise<Connection> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new InputError('DATABASE_URL must look like postgresql://USER:PASSWORD@HOST:5432/NAME.');
  }
  const pool = new pg.Pool({
    connectionString: url,
    max: 16,
    connectionTimeoutMillis: 30_000,
    // Prisma's adapter reads and writes times as if the session were in UTC.
    options: '-c TimeZone=UTC',
  });
  // Without both handlers, a broken connection would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', (error) => pool.ending || onError(error)));
  try {
    await checkReachable(pool);
    await migrate(pool);
  } catch (error) {
    await pool.end();
    throw error;
  }
  const db = new PrismaClient({
    adapter: new PrismaPg(pool),
    // Storing a library of ten million markers is one transaction.
    transactionOptions: { maxWait: 30_000, timeout: 30 * 60_000 },
  });
  return {
    db,
    pool,
    async close() {
      await db.$disconnect();
      await pool.end();
    },
  };
}

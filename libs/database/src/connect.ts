import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { PrismaClient, type Prisma } from './generated/client/client';
import { migrate } from './migrate';
import { openPool } from './pool';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

export interface Connection {
  db: Database;
  pool: pg.Pool;
  close(): Promise<void>;
}

const POOL_SIZE = 12;

/** Connects and migrates. `onError` hears of connections that broke; the pool replaces them. */
export async function connect(url: string, onError: (error: Error) => void): Promise<Connection> {
  const pool = await openPool(url, POOL_SIZE, onError);
  try {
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

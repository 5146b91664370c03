import { createHash, randomBytes } from 'node:crypto';
import { InputError } from '@snpfront/core';
import type { Database } from '@snpfront/database';

const DAY_MS = 24 * 60 * 60 * 1000;

export function newSecret(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** Unsalted and quick, which is enough for secrets as random as ours. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** Generated on first use, and the same for every server on the database. */
export async function serverSecret(db: Database, name: string, bytes: number): Promise<string> {
  await db.secret.createMany({
    data: { name, value: randomBytes(bytes).toString('hex') },
    skipDuplicates: true,
  });
  return (await db.secret.findUniqueOrThrow({ where: { name } })).value;
}

export function expiryAfter(days: number, mostDays: number): Date {
  if (days >= 1 && days <= mostDays) return new Date(Date.now() + days * DAY_MS);
  throw new InputError(`It cannot last ${days} days. Choose from 1 to ${mostDays}.`);
}

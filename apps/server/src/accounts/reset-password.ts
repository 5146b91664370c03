import { InputError } from '@snpfront/core';
import { connect, defaultDataDir, reachEmbeddedPostgres, type Database } from '@snpfront/database';
import { hashPassword } from 'better-auth/crypto';
import { Cleanup } from '../cleanup';
import type { DatabasePlace } from '../operations/backups';
import { recordActivity, teamIdsOf } from './activity';
import { announceLostAccess } from './revocation';
import { newSecret } from './secrets';

/** Tokens and invitations end too, since whoever had the old password could make them. */
async function replacePassword(db: Database, email: string): Promise<string> {
  const user = await db.user.findUnique({ where: { email: email.trim().toLowerCase() } });
  if (!user) throw new InputError(`No account has the email ${email}. Check its spelling.`);
  const password = newSecret(15);
  const data = { password: await hashPassword(password) };
  const where = { userId: user.id };
  await db.$transaction(async (tx) => {
    await tx.account.updateMany({ where: { ...where, providerId: 'credential' }, data });
    await tx.session.deleteMany({ where });
    await tx.apiToken.deleteMany({ where });
    await tx.invitation.deleteMany({ where: { createdById: user.id } });
    const summary = `reset the password of ${user.name}`;
    await recordActivity(tx, null, await teamIdsOf(tx, user.id), 'PASSWORD_RESET', summary);
    await announceLostAccess(tx, [user.id]);
  });
  return password;
}

/** Returns a generated password. Works whether or not a server is running. */
export async function resetPassword(place: DatabasePlace, email: string): Promise<string> {
  const cleanup = new Cleanup();
  try {
    const postgres = place.databaseUrl
      ? { url: place.databaseUrl, stop() {} }
      : await reachEmbeddedPostgres(place.dataDir ?? defaultDataDir());
    cleanup.add(postgres.stop);
    const { db, close } = await connect(postgres.url, () => {});
    cleanup.add(close);
    return await replacePassword(db, email);
  } finally {
    await cleanup.close();
  }
}

import type { Database, Role, Transaction } from '@snpfront/database';
import { readExample } from '../libraries/example';
import { storeLibrary } from '../libraries/libraries';
import type { Actor, Context } from '../services';
import { requiredText } from '../stored-text';
import { requireOwner } from './access';
import { recordActivity } from './activity';

/** Makes a team with its owner and the example library. */
export async function createTeam(
  db: Database,
  owner: Pick<Actor, 'userId' | 'token'>,
  givenName: string,
) {
  const name = requiredText(givenName, "The team's name");
  const example = await readExample();
  return db.$transaction(async (tx) => {
    const team = await tx.team.create({
      data: { name, memberships: { create: { userId: owner.userId, role: 'OWNER' } } },
    });
    await storeLibrary(tx, { ...example, teamId: team.id });
    await recordActivity(tx, owner, team.id, 'TEAM_CREATED', `made the team “${name}”`);
    return team;
  });
}

export async function renameTeam(context: Context, id: string, givenName: string) {
  const actor = await requireOwner(context, id);
  const name = requiredText(givenName, "The team's name");
  return context.db.$transaction(async (tx) => {
    await recordActivity(tx, actor, id, 'TEAM_RENAMED', `renamed the team to “${name}”`);
    return tx.team.update({ where: { id }, data: { name } });
  });
}

/** Until the commit, so that a rule about the whole team cannot be broken by two at once. */
export async function lockTeam(tx: Transaction, teamId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Team" WHERE id = ${teamId} FOR NO KEY UPDATE`;
}

export function asRole(role: Role): string {
  return `as ${role === 'VIEWER' ? 'a' : 'an'} ${role.toLowerCase()}`;
}

export async function needsFirstAccount(db: Pick<Database, 'user'>): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) === null;
}

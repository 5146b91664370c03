import type { Database } from '@snpfront/database';
import { readExample } from '../libraries/example';
import { storeLibrary } from '../libraries/libraries';

/** Makes a team with its owner and the example library, and returns its id. */
export async function createTeam(db: Database, ownerId: string, name: string): Promise<string> {
  const example = await readExample();
  return db.$transaction(async (tx) => {
    const team = await tx.team.create({
      data: { name, memberships: { create: { userId: ownerId, role: 'OWNER' } } },
    });
    await storeLibrary(tx, { ...example, teamId: team.id });
    return team.id;
  });
}

export async function needsFirstAccount(db: Pick<Database, 'user'>): Promise<boolean> {
  return (await db.user.findFirst({ select: { id: true } })) === null;
}

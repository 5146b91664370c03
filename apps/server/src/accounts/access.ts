// Who may do what. Services ask here, and nothing else decides.
import type { Role } from '@snpfront/database';
import type { Actor, Context } from '../services';

const ROLES_THAT_MAY = {
  read: ['OWNER', 'EDITOR', 'VIEWER'],
  edit: ['OWNER', 'EDITOR'],
} satisfies Record<string, Role[]>;

export class AccessError extends Error {
  constructor(
    readonly code: 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND',
    message: string,
  ) {
    super(message);
  }
}

function signedIn({ actor }: Context): Actor {
  if (!actor) throw new AccessError('UNAUTHENTICATED', 'Sign in first.');
  return actor;
}

/** A filter for the teams whose things the actor may read. */
function readableTeams(context: Context) {
  const { userId } = signedIn(context);
  return { memberships: { some: { userId, role: { in: ROLES_THAT_MAY.read } } } };
}

/** Another team's things are not found, exactly as if they did not exist. */
export function found<Thing>(thing: Thing | null, what: string): Thing {
  if (thing === null) throw new AccessError('NOT_FOUND', `None of your teams has this ${what}.`);
  return thing;
}

export async function roleIn(context: Context, teamId: string): Promise<Role> {
  const { userId } = signedIn(context);
  const membership = await context.db.membership.findUnique({
    where: { teamId_userId: { teamId, userId } },
  });
  if (!membership) throw new AccessError('NOT_FOUND', 'You belong to no such team.');
  return membership.role;
}

export async function requireEditor(context: Context, teamId: string): Promise<Actor> {
  const role = await roleIn(context, teamId);
  if (ROLES_THAT_MAY.edit.some((allowed) => allowed === role)) return signedIn(context);
  throw new AccessError('FORBIDDEN', 'Viewers cannot change anything. Ask an owner of the team.');
}

/** For each kind of thing, the filter that finds it by id only if the actor may read it. */
export const readable = {
  team: (id: string, context: Context) => ({ id, ...readableTeams(context) }),
  ownedByTeam: (id: string, context: Context) => ({ id, team: readableTeams(context) }),
  libraryVersion: (id: string, context: Context) => ({
    id,
    library: { team: readableTeams(context) },
  }),
  solution: (id: string, context: Context) => ({ id, run: { team: readableTeams(context) } }),
};

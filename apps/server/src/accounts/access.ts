// Who may do what. Services ask here, and nothing else decides.
import { InputError } from '@snpfront/core';
import type { Prisma, Role } from '@snpfront/database';
import type { Actor, Context } from '../services';

const ROLES_THAT_MAY: Record<'edit' | 'manage', { roles: Role[]; refusal: string }> = {
  edit: {
    roles: ['OWNER', 'EDITOR'],
    refusal: 'Viewers cannot change anything. Ask an owner of the team.',
  },
  manage: { roles: ['OWNER'], refusal: 'Only an owner of the team can do this.' },
};

export class AccessError extends Error {
  constructor(
    readonly code: 'UNAUTHENTICATED' | 'FORBIDDEN' | 'NOT_FOUND' | 'RATE_LIMITED',
    message: string,
  ) {
    super(message);
  }
}

export function signedIn({ actor }: Pick<Context, 'actor'>): Actor {
  if (actor) return actor;
  throw new AccessError(
    'UNAUTHENTICATED',
    'Sign in first, or send an API token that has not expired or been revoked.',
  );
}

/** Anyone who may change things at all. */
export function requireWriter(context: Context): Actor {
  const actor = signedIn(context);
  if (!actor.token?.isReadOnly) return actor;
  throw new AccessError('FORBIDDEN', 'This API token is read-only.');
}

/** A token that could make tokens would outlive its own expiry and revocation. */
export function requireSession(context: Context): Actor {
  const actor = signedIn(context);
  if (!actor.token) return actor;
  throw new AccessError('FORBIDDEN', 'An API token cannot do this. Sign in with your password.');
}

/** Another team's things are not found, exactly as if they did not exist. */
export function found<Thing>(thing: Thing | null | undefined, what: string): Thing {
  if (thing == null) throw new AccessError('NOT_FOUND', `None of your teams has this ${what}.`);
  return thing;
}

/** Prisma joins these calls for a list of teams. */
export async function findRole(context: Context, teamId: string): Promise<Role | null> {
  const { userId } = signedIn(context);
  const membership = await context.db.membership.findUnique({
    where: { teamId_userId: { teamId, userId } },
  });
  return membership?.role ?? null;
}

export async function roleIn(context: Context, teamId: string): Promise<Role> {
  const role = await findRole(context, teamId);
  if (!role) throw new AccessError('NOT_FOUND', 'You belong to no such team.');
  return role;
}

async function requireRole(context: Context, teamId: string, right: 'edit' | 'manage') {
  const { roles, refusal } = ROLES_THAT_MAY[right];
  if (roles.includes(await roleIn(context, teamId))) return requireWriter(context);
  throw new AccessError('FORBIDDEN', refusal);
}

export const requireEditor = (context: Context, teamId: string) =>
  requireRole(context, teamId, 'edit');

export const requireOwner = (context: Context, teamId: string) =>
  requireRole(context, teamId, 'manage');

/** Changing a library takes a right in the team that owns it; a share gives none. */
export async function requireLibraryRight(context: Context, id: string, right: 'edit' | 'manage') {
  const where = readable.library(id, context);
  const library = found(await context.db.library.findUnique({ where }), 'library');
  if (!(await findRole(context, library.teamId))) {
    throw new AccessError('FORBIDDEN', 'This library is shared with you read-only.');
  }
  await requireRole(context, library.teamId, right);
  return library;
}

/** Either side of a share may end it. */
export async function requireOwnerOfShare(context: Context, libraryId: string, teamId: string) {
  if ((await findRole(context, teamId)) !== 'OWNER') {
    return requireLibraryRight(context, libraryId, 'manage');
  }
  requireWriter(context);
  const where = readable.library(libraryId, context);
  return found(await context.db.library.findUnique({ where }), 'library');
}

/** The actor's teams that own the library or have it shared with them. */
export function teamsWithLibrary(libraryId: string, context: Context): Prisma.TeamWhereInput {
  const has = { some: { id: libraryId } };
  return { ...visible.teams(context), OR: [{ libraries: has }, { sharedLibraries: has }] };
}

/** The team that a new run belongs to: the one asked for, else the library's, else the only one. */
export async function requireTeamToRunIn(
  context: Context,
  library: { id: string; teamId: string },
  asked?: string | null,
): Promise<string> {
  const teams = await context.db.team.findMany({
    where: { ...teamsWithLibrary(library.id, context), id: asked ?? undefined },
  });
  const own = teams.find(({ id }) => id === library.teamId);
  if (!own && teams.length > 1) {
    throw new InputError('Several of your teams have this library. Say which one the run is for.');
  }
  const team = own ?? teams.at(0);
  if (!team) throw new AccessError('NOT_FOUND', 'That team does not have this library.');
  await requireEditor(context, team.id);
  return team.id;
}

/** For each kind of thing, the filter for all that the actor may read. */
export const visible = {
  teams: (context: Context) => ({ memberships: { some: { userId: signedIn(context).userId } } }),
  libraries(context: Context) {
    const teams = this.teams(context);
    return { OR: [{ team: teams }, { sharedWith: { some: teams } }] };
  },
  /** A run shows its library's markers, so it is hidden once the library is no longer shared. */
  runs(context: Context) {
    return { team: this.teams(context), library: this.libraries(context) };
  },
  panels(context: Context) {
    return { run: this.runs(context) };
  },
  solutions(context: Context) {
    return { run: this.runs(context) };
  },
};

/** The same by id. */
export const readable = {
  team: (id: string, context: Context) => ({ id, ...visible.teams(context) }),
  ownedByTeam: (id: string, context: Context) => ({ id, team: visible.teams(context) }),
  library: (id: string, context: Context) => ({ id, ...visible.libraries(context) }),
  libraryVersion: (id: string, context: Context) => ({ id, library: visible.libraries(context) }),
  /** Sweeps too. */
  run: (id: string, context: Context) => ({ id, ...visible.runs(context) }),
  panel: (id: string, context: Context) => ({ id, ...visible.panels(context) }),
  solution: (id: string, context: Context) => ({ id, ...visible.solutions(context) }),
};

import { InputError } from '@snpfront/core';
import type { Role, Transaction } from '@snpfront/database';
import { ConflictError } from '../refusals';
import type { Actor, Context } from '../services';
import { checkedText } from '../stored-text';
import { found, readable, requireOwner, requireSession } from './access';
import { recordActivity } from './activity';
import { expiryAfter, hashOf, newSecret } from './secrets';
import { asRole } from './teams';

export const INVITATION_DAYS = { usual: 7, most: 90 };
export const DEAD_INVITATION =
  'This invitation has been used, revoked or has expired. Ask an owner of the team for a new link.';

export interface InvitationRequest {
  teamId: string;
  role: Role;
  label?: string | null;
  expiresInDays?: number | null;
}

function inWords({ role, label }: { role: Role; label: string }): string {
  return `an invitation${label && ` for “${label}”`} to join ${asRole(role)}`;
}

export async function createInvitation(context: Context, request: InvitationRequest) {
  const { teamId, role, expiresInDays } = request;
  const actor = await requireOwner(context, teamId);
  // Else a token could outlive its revocation, as a new account.
  requireSession(context);
  const secret = newSecret();
  const data = {
    teamId,
    role,
    label: checkedText(request.label, 'The label'),
    expiresAt: expiryAfter(expiresInDays ?? INVITATION_DAYS.usual, INVITATION_DAYS.most),
    secretHash: hashOf(secret),
    createdById: actor.userId,
  };
  return context.db.$transaction(async (tx) => {
    await recordActivity(tx, actor, teamId, 'INVITATION_CREATED', `made ${inWords(data)}`);
    return { secret, invitation: await tx.invitation.create({ data }) };
  });
}

export async function revokeInvitation(context: Context, id: string): Promise<void> {
  const where = readable.ownedByTeam(id, context);
  const invitation = found(await context.db.invitation.findUnique({ where }), 'invitation');
  const actor = await requireOwner(context, invitation.teamId);
  await context.db.$transaction(async (tx) => {
    if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) return;
    const summary = `revoked ${inWords(invitation)}`;
    await recordActivity(tx, actor, invitation.teamId, 'INVITATION_REVOKED', summary);
  });
}

/** Holding the secret is the right to see it. */
export function findInvitation(db: Pick<Transaction, 'invitation'>, secret: string) {
  return db.invitation.findUnique({
    where: { secretHash: hashOf(secret), expiresAt: { gt: new Date() } },
    include: { team: true, createdBy: true },
  });
}

/** Locks it until the commit. Null if it is dead, or someone else is using it this moment. */
export async function holdInvitation(tx: Transaction, secret: string) {
  const locked = await tx.$queryRaw<unknown[]>`
    SELECT id FROM "Invitation" WHERE "secretHash" = ${hashOf(secret)} FOR UPDATE SKIP LOCKED`;
  return locked.length === 0 ? null : findInvitation(tx, secret);
}

type HeldInvitation = NonNullable<Awaited<ReturnType<typeof holdInvitation>>>;

export async function joinTeam(
  tx: Transaction,
  actor: Pick<Actor, 'userId'>,
  { id, teamId, role, team, createdBy }: HeldInvitation,
): Promise<void> {
  const { count } = await tx.membership.createMany({
    data: { teamId, userId: actor.userId, role },
    skipDuplicates: true,
  });
  if (count === 0) {
    throw new ConflictError(`You are in ${team.name} already. The link is still unused.`);
  }
  await tx.invitation.delete({ where: { id } });
  const summary = `joined ${asRole(role)}, invited by ${createdBy.name}`;
  await recordActivity(tx, actor, teamId, 'MEMBER_JOINED', summary);
}

export function acceptInvitation(context: Context, secret: string) {
  const actor = requireSession(context);
  return context.db.$transaction(async (tx) => {
    const invitation = await holdInvitation(tx, secret);
    if (!invitation) throw new InputError(DEAD_INVITATION);
    await joinTeam(tx, actor, invitation);
    return invitation.team;
  });
}

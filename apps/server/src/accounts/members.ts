import type { Role, Transaction } from '@snpfront/database';
import { ConflictError } from '../refusals';
import type { Context } from '../services';
import { found, requireOwner, requireWriter, roleIn, signedIn } from './access';
import { recordActivity } from './activity';
import { announceLostAccess } from './revocation';
import { lockTeam } from './teams';

interface Member {
  teamId: string;
  userId: string;
}

async function holdMember(tx: Transaction, member: Member) {
  await lockTeam(tx, member.teamId);
  const where = { teamId_userId: member };
  return found(await tx.membership.findUnique({ where, include: { user: true } }), 'member');
}

async function afterLosingRights(tx: Transaction, { teamId, userId }: Member): Promise<void> {
  if ((await tx.membership.count({ where: { teamId, role: 'OWNER' } })) === 0) {
    throw new ConflictError('A team needs an owner. Make someone else an owner first.');
  }
  // A former owner could otherwise come back by a link of their own.
  await tx.invitation.deleteMany({ where: { teamId, createdById: userId } });
  await announceLostAccess(tx, [userId]);
}

export async function changeRole(context: Context, member: Member, role: Role) {
  const actor = await requireOwner(context, member.teamId);
  return context.db.$transaction(async (tx) => {
    const before = await holdMember(tx, member);
    if (before.role === role) return before;
    const after = await tx.membership.update({ where: { teamId_userId: member }, data: { role } });
    if (role !== 'OWNER') await afterLosingRights(tx, member);
    const summary = `changed the role of ${before.user.name} to ${role.toLowerCase()}`;
    await recordActivity(tx, actor, member.teamId, 'ROLE_CHANGED', summary);
    return after;
  });
}

/** An owner removes anyone, and anyone may leave. */
export async function removeMember(context: Context, member: Member) {
  const isLeaving = member.userId === signedIn(context).userId;
  await (isLeaving ? roleIn : requireOwner)(context, member.teamId);
  const actor = requireWriter(context);
  return context.db.$transaction(async (tx) => {
    const membership = await holdMember(tx, member);
    await tx.membership.delete({ where: { teamId_userId: member } });
    await afterLosingRights(tx, member);
    const summary = isLeaving ? 'left the team' : `removed ${membership.user.name} from the team`;
    await recordActivity(tx, actor, member.teamId, 'MEMBER_REMOVED', summary);
    return membership.user;
  });
}

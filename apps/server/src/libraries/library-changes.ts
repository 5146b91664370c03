import { InputError } from '@snpfront/core';
import { requireLibraryRight, requireOwnerOfShare, signedIn } from '../accounts/access';
import { recordActivity } from '../accounts/activity';
import { announceLostAccess } from '../accounts/revocation';
import { lockTeam } from '../accounts/teams';
import { checkedLabels, type LabelChange } from '../labels';
import { stopRuns } from '../runs/runs';
import type { Context } from '../services';

export async function relabelLibrary(context: Context, id: string, change: LabelChange) {
  const library = await requireLibraryRight(context, id, 'edit');
  const { data, summary } = checkedLabels(change, `the library “${library.name}”`);
  if (Object.keys(data).length === 0) return library;
  return context.db.$transaction(async (tx) => {
    await recordActivity(tx, context.actor, library.teamId, 'LIBRARY_CHANGED', summary);
    return tx.library.update({ where: { id }, data });
  });
}

export async function shareLibrary(context: Context, id: string, teamId: string) {
  const library = await requireLibraryRight(context, id, 'manage');
  if (teamId === library.teamId) throw new InputError('That team owns the library. Name another.');
  return context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const team = await tx.team.findUnique({
      where: { id: teamId },
      include: { sharedLibraries: { where: { id } } },
    });
    if (!team)
      throw new InputError("No team has this id. Its members find it on their team's page.");
    if (team.sharedLibraries.length > 0) return library;
    const summary = `shared the library “${library.name}” with ${team.name}`;
    await recordActivity(tx, context.actor, [library.teamId, teamId], 'LIBRARY_SHARED', summary);
    return tx.library.update({ where: { id }, data: { sharedWith: { connect: { id: teamId } } } });
  });
}

/** The other team's runs on it are stopped and hidden; sharing again brings them back. */
export async function unshareLibrary(context: Context, id: string, teamId: string): Promise<void> {
  const library = await requireOwnerOfShare(context, id, teamId);
  await context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const team = await tx.team.findUnique({
      where: { id: teamId, sharedLibraries: { some: { id } } },
      include: { memberships: true },
    });
    if (!team) return;
    await tx.library.update({
      where: { id },
      data: { sharedWith: { disconnect: { id: teamId } } },
    });
    await announceLostAccess(
      tx,
      team.memberships.map(({ userId }) => userId),
    );
    await stopRuns(tx, { teamId, libraryId: id });
    const summary = `stopped sharing the library “${library.name}” with ${team.name}`;
    const teamIds = [library.teamId, teamId];
    await recordActivity(tx, signedIn(context), teamIds, 'LIBRARY_UNSHARED', summary);
  });
}

import { InputError, markerState, type MarkerChange } from '@snpfront/core';
import type { PanelOperation, Prisma } from '@snpfront/database';
import type { Turn } from './operation-log';
import { changesOf } from './panels';

/** A request that an earlier operation, of which it did not know, stands against. */
export class PanelConflict extends InputError {
  constructor(
    readonly operation: PanelOperation,
    name = 'A former member',
  ) {
    super(`${name} ${operation.summary} first.`);
  }
}

/** Throws for the latest operation that fits, if there is one. */
export async function refuseIfAny(
  { tx, panel }: Turn,
  where: Prisma.PanelOperationWhereInput,
  fits: (operation: PanelOperation) => boolean = () => true,
): Promise<void> {
  const operations = await tx.panelOperation.findMany({
    where: { ...where, panelId: panel.id },
    orderBy: { sequence: 'desc' },
    include: { user: true },
  });
  const rival = operations.find(fits);
  if (rival) throw new PanelConflict(rival, rival.user?.name);
}

export function touches(rows: readonly number[]) {
  const wanted = new Set(rows);
  return (operation: PanelOperation) => changesOf(operation).some(({ row }) => wanted.has(row));
}

/** For changes worked out at an earlier sequence number: their markers must be as they were then. */
export async function requireUnchanged(turn: Turn, changes: MarkerChange[], since: number) {
  const moved = changes.filter(({ row, from }) => markerState(turn.draft, row) !== from);
  if (moved.length === 0) return;
  await refuseIfAny(turn, { sequence: { gt: since } }, touches(moved.map(({ row }) => row)));
}

// The one place that orders a panel's operations.
import { createHash } from 'node:crypto';
import {
  applyChanges,
  checkChanges,
  rescore,
  type EditingProblem,
  type MarkerChange,
  type PanelDraft,
} from '@snpfront/core';
import {
  notify,
  type PanelOperation,
  type PanelOperationKind,
  type PanelRow,
  type Transaction,
} from '@snpfront/database';
import { requireEditor } from '../accounts/access';
import { recordActivity } from '../accounts/activity';
import { follow } from '../graphql/follow';
import { ConflictError } from '../refusals';
import type { Context } from '../services';
import { requiredText, storable } from '../stored-text';
import { draftOf, encodeDraft, problemOf, readPanel, type StoredProposal } from './panels';

const OPERATIONS_A_READ = 100;

const topicOf = (panelId: string) => `panel:${panelId}`;

/** The panel under its lock. */
export interface Turn {
  tx: Transaction;
  panel: PanelRow;
  draft: PanelDraft;
  problem: EditingProblem;
  userId: string;
}

/** What a request comes to. */
export interface Outcome {
  kind: PanelOperationKind;
  summary: string;
  changes?: MarkerChange[];
  row?: number;
  text?: string;
  target?: number;
  proposal?: StoredProposal;
}

export interface OperationRequest {
  panelId: string;
  clientId: string;
}

async function store(
  { tx, panel, draft, problem, userId }: Turn,
  outcome: Outcome,
  key: RequestKey,
) {
  const { kind, changes = [], proposal } = outcome;
  const after = applyChanges(draft, changes);
  checkChanges(problem, after, changes);
  const score = rescore(problem, draft, panel, changes);
  const sequence = panel.sequence + 1;
  const isApproved = kind === 'APPROVE' || (panel.isApproved && kind !== 'REOPEN');
  await tx.panel.update({
    select: { id: true },
    where: { id: panel.id },
    data: { sequence, isApproved, ...(changes.length > 0 && { ...score, ...encodeDraft(after) }) },
  });
  await notify(tx, topicOf(panel.id), sequence);
  return tx.panelOperation.create({
    data: {
      ...outcome,
      ...score,
      ...key,
      panelId: panel.id,
      userId,
      sequence,
      changes,
      proposal,
      summary: storable(outcome.summary),
      versionRows: kind === 'APPROVE' || kind === 'NAME_VERSION' ? panel.rows : null,
    },
  });
}

type RequestKey = Pick<PanelOperation, 'clientId' | 'requestHash'>;

/** Checks the right to edit. A request that has landed already is `stored`, and lands no more. */
export async function beginOperation(context: Context, request: OperationRequest) {
  const panel = await readPanel(context, request.panelId);
  const actor = await requireEditor(context, panel.teamId);
  const { userId } = actor;
  const clientId = requiredText(request.clientId, 'The client id', 100);
  const requestHash = createHash('sha256').update(JSON.stringify(request)).digest('base64url');
  const problem = await problemOf(context, panel);

  async function stored(tx: Transaction = context.db): Promise<PanelOperation | null> {
    const earlier = await tx.panelOperation.findUnique({
      where: { panelId_userId_clientId: { panelId: panel.id, userId, clientId } },
    });
    if (!earlier || earlier.requestHash === requestHash) return earlier;
    throw new ConflictError(
      `The client id "${clientId}" was used for another request. Make a new one for each.`,
    );
  }

  function append(decide: (turn: Turn) => Outcome | Promise<Outcome>): Promise<PanelOperation> {
    return context.db.$transaction(async (tx) => {
      await tx.$executeRaw`SELECT 1 FROM "Panel" WHERE id = ${panel.id} FOR NO KEY UPDATE`;
      const earlier = await stored(tx);
      if (earlier) return earlier;
      const latest = await tx.panel.findUniqueOrThrow({ where: { id: panel.id } });
      const turn = { tx, panel: latest, draft: draftOf(latest), problem, userId };
      const outcome = await decide(turn);
      if (outcome.kind === 'APPROVE' || outcome.kind === 'REOPEN') {
        const action = outcome.kind === 'APPROVE' ? 'PANEL_APPROVED' : 'PANEL_REOPENED';
        const verb = outcome.kind === 'APPROVE' ? 'approved' : 'reopened';
        await recordActivity(tx, actor, panel.teamId, action, `${verb} the panel "${panel.name}"`);
      }
      return store(turn, outcome, { clientId, requestHash });
    });
  }
  return { panel, problem, stored, append };
}

/** Replays the operations after a sequence number, then follows the panel. */
export async function followPanel(context: Context, panelId: string, after: number) {
  await readPanel(context, panelId);
  let sent = after;
  return follow(context.notifications, topicOf(panelId), async () => {
    const items = await context.db.panelOperation.findMany({
      where: { panelId, sequence: { gt: sent } },
      orderBy: { sequence: 'asc' },
      take: OPERATIONS_A_READ,
    });
    sent = items.at(-1)?.sequence ?? sent;
    return { items, more: items.length === OPERATIONS_A_READ ? 'ready' : 'awaited' };
  });
}

import {
  changesOfEdit,
  describeEdit,
  InputError,
  markerLabel,
  reverseChanges,
  type MarkerEdit,
} from '@snpfront/core';
import type { PanelOperation, PanelOperationKind } from '@snpfront/database';
import { ConflictError } from '../refusals';
import type { Context } from '../services';
import { checkedText, requiredText } from '../stored-text';
import { refuseIfAny, requireUnchanged, touches } from './conflicts';
import { beginOperation, type OperationRequest, type Outcome, type Turn } from './operation-log';
import { changesOf, checkedRow, proposalOf } from './panels';

export interface EditRequest extends OperationRequest {
  kind: PanelOperationKind;
  basedOn: number;
  row?: number | null;
  standIn?: number | null;
  target?: number | null;
  text?: string | null;
}

const LONGEST_COMMENT = 5000;

/** Your own operations are never news to you, so a client may send several without waiting. */
function unseen({ userId }: Turn, { basedOn }: EditRequest) {
  return { sequence: { gt: basedOn }, OR: [{ userId: null }, { userId: { not: userId } }] };
}

async function requireOpen(turn: Turn, request: EditRequest): Promise<void> {
  if (!turn.panel.isApproved) return;
  await refuseIfAny(turn, { ...unseen(turn, request), kind: 'APPROVE' });
  throw new ConflictError('The panel is approved. Reopen it to change it.');
}

async function editMarker(
  turn: Turn,
  request: EditRequest,
  kind: MarkerEdit['kind'],
): Promise<Outcome> {
  const { library } = turn.problem;
  const row = checkedRow(library, request.row);
  const edit: MarkerEdit =
    kind === 'SWAP'
      ? { kind, row, standIn: checkedRow(library, request.standIn, 'standIn') }
      : { kind, row };
  await requireOpen(turn, request);
  const rows = edit.kind === 'SWAP' ? [row, edit.standIn] : [row];
  await refuseIfAny(turn, unseen(turn, request), touches(rows));
  const nameOf = (each: number) => markerLabel(library, each);
  const changes = changesOfEdit(turn.draft, edit, nameOf);
  return { kind, row, changes, summary: describeEdit(edit, nameOf) };
}

/** An operation is undone, accepted or rejected only once. */
async function unansweredTarget(turn: Turn, { target }: EditRequest): Promise<PanelOperation> {
  const key = { panelId: turn.panel.id, sequence: target ?? 0 };
  const operation = await turn.tx.panelOperation.findUnique({ where: { panelId_sequence: key } });
  if (!operation)
    throw new InputError('Give "target": the sequence number of an operation of this panel.');
  await refuseIfAny(turn, { target });
  return operation;
}

async function undo(turn: Turn, request: EditRequest): Promise<Outcome> {
  await requireOpen(turn, request);
  const undone = await unansweredTarget(turn, request);
  const { sequence: target } = undone;
  const changes = reverseChanges(changesOf(undone));
  if (changes.length === 0) {
    throw new InputError(`Step ${target} changed no marker, so there is nothing to undo.`);
  }
  await requireUnchanged(turn, changes, target);
  const what = undone.kind === 'UNDO' ? 'an undo' : undone.summary;
  return { kind: 'UNDO', target, changes, summary: `undid step ${target} (${what})` };
}

async function decideProposal(turn: Turn, request: EditRequest): Promise<Outcome> {
  const operation = await unansweredTarget(turn, request);
  const { sequence: target } = operation;
  const proposal = proposalOf(operation);
  if (!proposal) throw new InputError(`Step ${target} is no proposal.`);
  if (request.kind === 'REJECT') {
    return { kind: 'REJECT', target, summary: `rejected the proposal of step ${target}` };
  }
  await requireOpen(turn, request);
  const { changes, basedOn } = proposal;
  await requireUnchanged(turn, changes, basedOn);
  return { kind: 'ACCEPT', target, changes, summary: `accepted the proposal of step ${target}` };
}

/** A version holds what its maker saw. */
async function freeze(turn: Turn, request: EditRequest): Promise<Outcome> {
  const { kind } = request;
  if (kind === 'APPROVE') await requireOpen(turn, request);
  await refuseIfAny(turn, unseen(turn, request), (other) => changesOf(other).length > 0);
  if (kind === 'NAME_VERSION') {
    const text = requiredText(request.text ?? '', "The version's name");
    return { kind, text, summary: `named the version "${text}"` };
  }
  const earlier = await turn.tx.panelOperation.count({ where: { panelId: turn.panel.id, kind } });
  const text = checkedText(request.text, "The version's name") || `Approval ${earlier + 1}`;
  return { kind, text, summary: `approved the panel as "${text}"` };
}

async function reopen(turn: Turn, request: EditRequest): Promise<Outcome> {
  await refuseIfAny(turn, { ...unseen(turn, request), kind: 'REOPEN' });
  if (!turn.panel.isApproved)
    throw new ConflictError('The panel is not approved, so it is open already.');
  return { kind: 'REOPEN', summary: 'reopened the panel' };
}

function comment({ problem: { library } }: Turn, request: EditRequest): Outcome {
  const text = requiredText(request.text ?? '', 'The comment', LONGEST_COMMENT);
  const row = request.row == null ? undefined : checkedRow(library, request.row);
  const subject = row === undefined ? 'the panel' : markerLabel(library, row);
  return { kind: 'COMMENT', text, row, summary: `commented on ${subject}` };
}

function decide(turn: Turn, request: EditRequest): Outcome | Promise<Outcome> {
  const { kind, basedOn } = request;
  if (basedOn < 1 || basedOn > turn.panel.sequence) {
    throw new InputError(
      `"basedOn" is ${basedOn}, but the panel's steps run from 1 to ${turn.panel.sequence}. Read the panel again.`,
    );
  }
  switch (kind) {
    case 'CREATE':
    case 'PROPOSE':
      throw new InputError(`${kind} is no edit. Use createPanel or proposePanelChange.`);
    case 'UNDO':
      return undo(turn, request);
    case 'ACCEPT':
    case 'REJECT':
      return decideProposal(turn, request);
    case 'NAME_VERSION':
    case 'APPROVE':
      return freeze(turn, request);
    case 'REOPEN':
      return reopen(turn, request);
    case 'COMMENT':
      return comment(turn, request);
    default:
      return editMarker(turn, request, kind);
  }
}

export async function editPanel(context: Context, request: EditRequest): Promise<PanelOperation> {
  return (await beginOperation(context, request)).append((turn) => decide(turn, request));
}

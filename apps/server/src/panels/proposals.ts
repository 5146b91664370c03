import {
  formatCount,
  InputError,
  reoptimize,
  replaceFailed,
  type EditingProblem,
  type PanelTarget,
  type SettingsInput,
} from '@snpfront/core';
import type { PanelOperation, PanelRow } from '@snpfront/database';
import { solvePanelOnThreads } from '@snpfront/threads';
import { ConflictError } from '../refusals';
import { oneAtATime } from '../runs/one-at-a-time';
import type { Context } from '../services';
import { beginOperation, type OperationRequest } from './operation-log';
import { draftOf } from './panels';

const inTurn = oneAtATime();

export interface ProposalRequest extends OperationRequest {
  failed?: string[] | null;
  markers?: number | null;
}

/** Where prices differ, as many markers could cost far more. */
function likeSize({ library, settings }: EditingProblem, panel: PanelRow): PanelTarget {
  const pricesDiffer = !settings.plateSize && (library.cost || settings.ambiguous === 'double');
  return pricesDiffer && panel.cost > 0 ? { budget: panel.cost } : { markers: panel.markerCount };
}

/** Solves with no lock held, so that editing goes on meanwhile. */
export async function proposeChange(
  context: Context,
  request: ProposalRequest,
): Promise<PanelOperation> {
  const { panel, problem, stored, append } = await beginOperation(context, request);
  const earlier = await stored();
  if (earlier) return earlier;
  if (panel.isApproved) throw new ConflictError('The panel is approved. Reopen it to change it.');
  const { failed, markers } = request;
  if (failed && markers != null) {
    throw new InputError(
      'Replacing failed assays keeps the marker count. Give "failed" or "markers", not both.',
    );
  }

  const { threads, closing: signal, tuning } = context;
  const solve = (settings: SettingsInput, target: PanelTarget) =>
    inTurn(() =>
      solvePanelOnThreads(problem.library, settings, target, {
        threads,
        signal,
        niceness: tuning.niceness,
      }),
    );
  const draft = draftOf(panel);
  const proposal = await (failed
    ? replaceFailed(problem, draft, failed, solve)
    : reoptimize(problem, draft, markers == null ? likeSize(problem, panel) : { markers }, solve));
  if (proposal.changes.length === 0) {
    throw new ConflictError('The search found this same panel, so there is nothing to propose.');
  }
  const bans = proposal.changes.filter(({ to }) => to === 'BANNED').length;
  const summary = failed
    ? `proposed to replace ${formatCount(bans, 'failed assay')}`
    : `proposed to re-optimize around ${formatCount(draft.locked.length, 'lock')}`;
  return append(() => ({
    kind: 'PROPOSE',
    summary,
    proposal: { ...proposal, basedOn: panel.sequence },
  }));
}

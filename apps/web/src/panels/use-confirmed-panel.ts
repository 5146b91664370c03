import {
  describeError,
  PanelOperationsSubscription,
  PanelQuery,
  type PanelUpdate,
} from '@snpfront/api-client';
import { applyChanges, type PanelDraft, type PanelScore } from '@snpfront/core';
import { shallowRef, watch } from 'vue';
import { client } from '../api/client';
import { usePageQuery } from '../api/use-page-query';

export interface ConfirmedPanel extends PanelScore {
  sequence: number;
  isApproved: boolean;
  draft: PanelDraft;
}

const NONE = new Uint32Array();

/** The panel as the server has it: a snapshot, and then each operation in turn. */
export function useConfirmedPanel(id: string, onLanded: (clientId: string) => void) {
  const query = usePageQuery(PanelQuery, () => ({ id }));
  const confirmed = shallowRef<ConfirmedPanel>({
    sequence: 0,
    isApproved: false,
    markerCount: 0,
    cost: 0,
    coverage: 0,
    draft: { rows: NONE, locked: NONE, banned: NONE },
  });

  /** An operation may come twice, or as a mutation's answer ahead of its turn. */
  function receive({
    sequence,
    kind,
    clientId,
    changes,
    markerCount,
    cost,
    coverage,
  }: PanelUpdate): void {
    const before = confirmed.value;
    if (sequence !== before.sequence + 1) return;
    const isApproved = kind === 'APPROVE' || (before.isApproved && kind !== 'REOPEN');
    const draft = applyChanges(before.draft, changes);
    confirmed.value = { sequence, isApproved, markerCount, cost, coverage, draft };
    onLanded(clientId);
  }

  watch(
    () => query.data?.panel,
    (snapshot, _previous, onCleanup) => {
      if (!snapshot) return;
      if (snapshot.sequence > confirmed.value.sequence) {
        const [rows, locked, banned] = [
          snapshot.rows,
          snapshot.lockedRows,
          snapshot.bannedRows,
        ].map((list) => Uint32Array.from(list));
        confirmed.value = { ...snapshot, draft: { rows, locked, banned } };
      }
      const updates = client
        .subscription(PanelOperationsSubscription, { panelId: id, after: confirmed.value.sequence })
        .subscribe(({ data, error }) => {
          if (error) query.error = describeError(error);
          if (data) receive(data.panelOperations);
        });
      onCleanup(updates.unsubscribe);
    },
  );
  return { query, confirmed, receive };
}

import { PanelVisitsSubscription, VisitPanelMutation, type PanelVisit } from '@snpfront/api-client';
import { computed, shallowRef, watch, type Ref } from 'vue';
import { useTeam } from '../accounts/team';
import { client, epoch, isOffline } from '../api/client';
import { newClientId } from './client-id';

/** The server forgets a visit after 30 seconds. */
const RENEW_MS = 10_000;

/** Says that this page is here, and returns the other people's pages. */
export function useVisits(panelId: string, selectedRow: Ref<number | null>, isOpen: () => boolean) {
  const clientId = newClientId();
  const { userId } = useTeam();
  const visits = shallowRef<PanelVisit[]>([]);

  function announce(isLeaving = false): void {
    if (isOffline.value || !isOpen()) return;
    const input = { panelId, clientId, selectedRow: selectedRow.value, isLeaving };
    void client
      .mutation(VisitPanelMutation, { input }, { fetchOptions: { keepalive: true } })
      .toPromise();
  }
  const leave = () => announce(true);

  watch([isOpen, selectedRow, epoch], () => announce());
  watch(isOpen, (open, _before, onCleanup) => {
    if (!open) return;
    const timer = setInterval(() => announce(), RENEW_MS);
    const updates = client
      .subscription(PanelVisitsSubscription, { panelId })
      .subscribe(({ data }) => (visits.value = data?.panelVisits ?? []));
    addEventListener('pagehide', leave);
    onCleanup(() => {
      clearInterval(timer);
      updates.unsubscribe();
      removeEventListener('pagehide', leave);
      leave();
    });
  });
  return computed(() =>
    isOffline.value ? [] : visits.value.filter(({ user }) => user.id !== userId.value),
  );
}

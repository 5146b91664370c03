import { onUnmounted } from 'vue';
import { onBeforeRouteLeave } from 'vue-router';

/** Asks before leaving a page whose edits the server has not answered. */
export function useUnsavedGuard(hasUnsaved: () => boolean): void {
  function warn(event: BeforeUnloadEvent): void {
    if (hasUnsaved()) event.preventDefault();
  }
  addEventListener('beforeunload', warn);
  onUnmounted(() => removeEventListener('beforeunload', warn));
  onBeforeRouteLeave(
    () =>
      !hasUnsaved() || confirm('Some edits are not saved yet, and may be refused. Leave anyway?'),
  );
}

import { InputError } from '@snpfront/core';
import { ref, shallowReactive, watch } from 'vue';
import { epoch } from './client';
import type { PageQuery } from './use-page-query';

/**
 * Loads something that never changes, whenever `key` does. A key that changes within `delay`
 * milliseconds is passed over, and a failure is tried again when the connection returns.
 */
export function useLoaded<Key, Data>(
  key: () => Key,
  load: (key: Key) => Promise<Data>,
  delay = 0,
): PageQuery<Data> {
  const attempt = ref(0);
  const state = shallowReactive<PageQuery<Data>>({
    data: undefined,
    error: '',
    isFetching: true,
    refresh: () => void attempt.value++,
  });
  watch(
    [key, attempt],
    (_current, _previous, onCleanup) => {
      let isCurrent = true;
      async function settle(): Promise<void> {
        try {
          const data = await load(key());
          if (isCurrent) Object.assign(state, { data, error: '', isFetching: false });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          if (isCurrent) Object.assign(state, { error: error.message, isFetching: false });
        }
      }
      state.isFetching = true;
      const timer = setTimeout(() => void settle(), delay);
      onCleanup(() => {
        isCurrent = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  watch(epoch, () => state.error && state.refresh());
  return state;
}

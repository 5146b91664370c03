import { describeError, PastFrontQuery } from '@snpfront/api-client';
import { InputError } from '@snpfront/core';
import { computed, reactive, ref, watch, type Ref } from 'vue';
import { client } from '../../api/client';
import { useLoaded } from '../../api/use-loaded';
import type { Convergence } from '../use-live-run';

const PLAY_MS = 6000;
const LONGEST_STEP_MS = 500;
const MOST_STEPS = 60;

/** Steps through a run's kept generations. At the last, the page shows the run as it is. */
export function useReplay(runId: () => string, generations: Readonly<Ref<Convergence[]>>) {
  const earlier = ref<number | null>(null);
  const isPlaying = ref(false);
  const last = computed(() => generations.value.length - 1);
  const index = computed({
    get: () => earlier.value ?? last.value,
    set: (value) => (earlier.value = value < last.value ? value : null),
  });

  const past = useLoaded(
    () => (earlier.value === null ? null : generations.value[earlier.value].number),
    async (number) => {
      if (number === null) return null;
      const { data, error } = await client.query(PastFrontQuery, { runId: runId(), number });
      if (error) throw new InputError(describeError(error));
      return data?.run?.generation ?? null;
    },
  );

  watch([isPlaying, () => past.isFetching], ([plays, isFetching], _previous, onCleanup) => {
    if (!plays || isFetching) return;
    if (earlier.value === null || past.error) return void (isPlaying.value = false);
    const stride = Math.ceil(last.value / MOST_STEPS);
    const pause = Math.min(LONGEST_STEP_MS, (PLAY_MS * stride) / last.value);
    const timer = setTimeout(() => (index.value += stride), pause);
    onCleanup(() => clearTimeout(timer));
  });

  return reactive({
    index,
    isPlaying,
    error: computed(() => past.error),
    generation: computed(() => (earlier.value === null ? null : (past.data ?? null))),
    toggle(): void {
      isPlaying.value = !isPlaying.value;
      if (isPlaying.value) earlier.value ??= 0;
    },
  });
}

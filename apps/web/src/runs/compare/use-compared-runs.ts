import {
  ComparedRunsQuery,
  describeError,
  isFinished,
  type RunDetails,
} from '@snpfront/api-client';
import { InputError } from '@snpfront/core';
import { computed, reactive, watch, type Ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { client } from '../../api/client';
import { useLoaded } from '../../api/use-loaded';
import { overlayStyle } from '../front/overlays';

const POLL_MS = 2000;

/** The runs laid over this one's front. The address holds them as `compare`. */
export function useComparedRuns(run: Readonly<Ref<RunDetails | null>>) {
  const [route, router] = [useRoute(), useRouter()];
  const ids = computed(() => [route.query.compare].flat().filter((id) => typeof id === 'string'));
  const loaded = useLoaded(
    () => [run.value?.library.id, ...ids.value].join(),
    async () => {
      if (!run.value) return undefined;
      const variables = { libraryId: run.value.library.id, ids: ids.value };
      const { data, error } = await client.query(ComparedRunsQuery, variables);
      if (error) throw new InputError(describeError(error));
      return data;
    },
  );
  const runs = computed(() =>
    (loaded.data?.nodes ?? [])
      .filter((node) => node?.__typename === 'Run')
      .map((other, i) => ({ ...other, ...overlayStyle(i) })),
  );
  watch(runs, (current, _previous, onCleanup) => {
    if (current.every(({ status }) => isFinished(status))) return;
    const timer = setTimeout(loaded.refresh, POLL_MS);
    onCleanup(() => clearTimeout(timer));
  });

  const compare = (next: string[]) =>
    void router.replace({ query: { ...route.query, compare: next } });
  return reactive({
    runs,
    error: computed(() => loaded.error),
    offered: computed(() =>
      (loaded.data?.library?.runs.nodes ?? []).filter(
        ({ id }) => id !== run.value?.id && !ids.value.includes(id),
      ),
    ),
    add: (id: string) => compare([...ids.value, id]),
    remove: (id: string) => compare(ids.value.filter((other) => other !== id)),
  });
}

export type ComparedRuns = ReturnType<typeof useComparedRuns>;

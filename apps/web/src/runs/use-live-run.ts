import {
  describeError,
  GenerationsQuery,
  isFinished,
  RunEventsSubscription,
  RunQuery,
  type RunDetails,
} from '@snpfront/api-client';
import { computed, shallowRef, watch } from 'vue';
import { client } from '../api/client';
import { usePageQuery } from '../api/use-page-query';

export interface Convergence {
  number: number;
  hypervolume: number;
}

/** Null if a page could not be had. */
async function storedGenerations(runId: string): Promise<Convergence[] | null> {
  const generations: Convergence[] = [];
  for (let after: string | null = null; ;) {
    const variables: { runId: string; after: string | null } = { runId, after };
    const page = (await client.query(GenerationsQuery, variables)).data?.run?.generations;
    if (!page) return null;
    generations.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return generations;
    after = page.pageInfo.endCursor;
  }
}

/**
 * A run as it is now: a snapshot, then the events after that snapshot's sequence number.
 * A change of status or a dropped connection takes a new snapshot, and so a new subscription.
 */
export function useLiveRun(id: () => string) {
  const query = usePageQuery(RunQuery, () => ({ id: id() }));
  const run = shallowRef<RunDetails | null>(null);
  const stored = shallowRef<Convergence[]>([]);
  const streamed = shallowRef<Convergence[]>([]);

  function follow(snapshot: RunDetails) {
    let seen = snapshot.lastSequence;
    return client
      .subscription(RunEventsSubscription, { runId: snapshot.id, after: seen })
      .subscribe(({ data, error }) => {
        if (error) query.error = describeError(error);
        const event = data?.runEvents;
        // The socket replays from the same `after` when it reconnects.
        if (!event || event.sequence <= seen) return;
        seen = event.sequence;
        if (!event.generation) return query.refresh();
        const { number, hypervolume } = event.generation;
        run.value = {
          ...snapshot,
          status: event.status,
          progress: event.progress,
          generation: event.generation,
        };
        streamed.value = [...streamed.value, { number, hypervolume }];
      });
  }

  watch(
    () => query.data?.run ?? null,
    async (snapshot, _previous, onCleanup) => {
      run.value = snapshot;
      if (!snapshot) return;
      let isCurrent = true;
      stored.value = generations.value;
      streamed.value = [];
      const events = isFinished(snapshot.status) ? null : follow(snapshot);
      onCleanup(() => {
        isCurrent = false;
        events?.unsubscribe();
      });
      const history = await storedGenerations(snapshot.id);
      if (isCurrent && history) stored.value = history;
    },
  );

  const generations = computed((): Convergence[] => {
    const lastStored = stored.value.at(-1)?.number ?? 0;
    return [...stored.value, ...streamed.value.filter(({ number }) => number > lastStored)];
  });
  return { query, run, generations };
}

import { describeError } from '@snpfront/api-client';
import { useQuery, type AnyVariables, type TypedDocumentNode } from '@urql/vue';
import { computed, shallowReactive, watch } from 'vue';
import { epoch } from './client';

export interface PageQuery<Data> {
  /** The last answer. It stays while the next is awaited, and when that one fails. */
  data: Data | undefined;
  error: string;
  isFetching: boolean;
  refresh(): void;
}

/** A query that asks again when its variables change and after a dropped connection. */
export function usePageQuery<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: () => NoInfer<Variables>,
): PageQuery<Data> {
  const answer = useQuery<Data>({ query, variables: computed(variables) });
  const state = shallowReactive<PageQuery<Data>>({
    data: undefined,
    error: '',
    isFetching: true,
    refresh: () => void answer.executeQuery({ requestPolicy: 'network-only' }),
  });
  watch([answer.data, answer.error, answer.fetching], ([data, error, isFetching]) => {
    state.isFetching = isFetching;
    state.error = error ? describeError(error) : '';
    if (data && !error) state.data = data;
  });
  watch(epoch, state.refresh);
  return state;
}

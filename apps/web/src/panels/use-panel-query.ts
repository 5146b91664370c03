import type { AnyVariables, TypedDocumentNode } from '@urql/vue';
import { watch } from 'vue';
import { usePageQuery, type PageQuery } from '../api/use-page-query';

/** A query that asks again after each of a panel's operations, but only once at a time. */
export function usePanelQuery<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: () => NoInfer<Variables>,
  sequence: { readonly value: number },
): PageQuery<Data> {
  const query = usePageQuery(document, variables);
  let asked = sequence.value;
  watch([() => sequence.value, () => query.isFetching], ([latest, isFetching]) => {
    if (isFetching || latest === asked) return;
    asked = latest;
    query.refresh();
  });
  return query;
}

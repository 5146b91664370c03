import { describeError } from '@snpfront/api-client';
import { InputError } from '@snpfront/core';
import type { AnyVariables, TypedDocumentNode } from '@urql/vue';
import { shallowReactive } from 'vue';
import { client } from './client';

/** Runs a mutation. A failure throws an InputError in words for the user. */
export async function mutate<Data, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data, error } = await client.mutation(mutation, variables);
  if (!data || error) throw new InputError(describeError(error));
  return data;
}

/** Something that a button does: it runs once at a time, and keeps its failure for showing. */
export function useAction<Args extends unknown[]>(perform: (...args: Args) => Promise<unknown>) {
  const action = shallowReactive({
    isBusy: false,
    error: '',
    async run(...args: Args): Promise<void> {
      if (action.isBusy) return;
      action.isBusy = true;
      action.error = '';
      try {
        await perform(...args);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        action.error = error.message;
      } finally {
        action.isBusy = false;
      }
    },
  });
  return action;
}

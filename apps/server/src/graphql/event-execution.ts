import { despiteOutage, isOutage } from '@snpfront/database';
import {
  createSourceEventStream,
  execute,
  getOperationAST,
  Kind,
  locatedError,
  print,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql';
import { mapAsyncIterator, type Plugin } from 'graphql-yoga';
import type { Context } from '../services';

/** Subscriptions whose events show the same to everyone who may have them. */
const SAME_FOR_EVERYONE = ['runEvents'];
const MOST_SHAPES_PER_EVENT = 8;

/** All that a result depends on beside its event. Null if results cannot be shared. */
function shapeOf({ document, operationName, variableValues }: ExecutionArgs): string | null {
  const operation = getOperationAST(document, operationName);
  const [field, ...others] = operation?.selectionSet.selections ?? [];
  if (others.length > 0 || field?.kind !== Kind.FIELD) return null;
  if (!SAME_FOR_EVERYONE.includes(field.name.value)) return null;
  const fragments = document.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  const text = [{ ...field, arguments: [] }, ...fragments].map(print).join('\n');
  const variables = operation?.variableDefinitions
    ?.filter(({ variable }) => text.includes(print(variable)))
    .map((definition) => [print(definition), variableValues?.[definition.variable.name.value]]);
  return JSON.stringify([text, variables]);
}

/** A result with holes would count as delivered, so it waits until Postgres can fill them. */
function executeEvent(event: object, args: ExecutionArgs): Promise<ExecutionResult> {
  return despiteOutage(
    async () => {
      const result = await execute({ ...args, rootValue: event });
      const outage = result.errors?.find(({ originalError }) => isOutage(originalError));
      if (outage?.originalError) throw outage.originalError;
      return result;
    },
    (args.contextValue as Context).closing,
  );
}

/** A thousand pages that follow one run ask the same of each event, so it is executed once. */
export function useEventExecution(): Plugin {
  const results = new WeakMap<object, Map<string, Promise<ExecutionResult>>>();

  async function resultOf(event: object, shape: string, args: ExecutionArgs) {
    const byShape = results.get(event) ?? new Map<string, Promise<ExecutionResult>>();
    results.set(event, byShape);
    const shared = byShape.get(shape) ?? executeEvent(event, args);
    if (byShape.size < MOST_SHAPES_PER_EVENT) byShape.set(shape, shared);
    const result = await shared;
    if (result.errors) byShape.delete(shape);
    return { ...result };
  }

  async function subscribe(args: ExecutionArgs) {
    const shape = shapeOf(args);
    const events = await createSourceEventStream(args);
    if (!(Symbol.asyncIterator in events)) return events;
    return mapAsyncIterator(
      events as AsyncIterable<object>,
      (event) => (shape === null ? executeEvent(event, args) : resultOf(event, shape, args)),
      (error: unknown) => {
        throw locatedError(error, undefined);
      },
    );
  }

  return { onSubscribe: ({ setSubscribeFn }) => setSubscribeFn(subscribe) };
}

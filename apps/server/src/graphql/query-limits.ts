import {
  GraphQLError,
  parse,
  type ExecutionArgs,
  type ExecutionResult,
  type Source,
} from 'graphql';
import type { Plugin } from 'graphql-yoga';
import type { Limits } from '../limits';
import { measureQuery } from './query-size';

/** Validation takes time that is quadratic in a document's length. Long lists go in variables. */
const MOST_TOKENS = 5000;

/** Refuses an operation that is too deep or too costly, before any of it runs. */
export function useQueryLimits({ queryDepth, queryCost }: Limits): Plugin {
  function check(event: {
    args: ExecutionArgs;
    setResultAndStopExecution(result: ExecutionResult): void;
  }): void {
    const { depth, cost } = measureQuery(event.args);
    if (depth <= queryDepth && cost <= queryCost) return;
    const message =
      depth > queryDepth
        ? `The operation is ${depth} fields deep, and the limit is ${queryDepth}. Split it.`
        : `The operation may give ${cost} values, and the limit is ${queryCost}. Ask for smaller pages with \`first\`.`;
    const error = new GraphQLError(message, { extensions: { code: 'TOO_COMPLEX' } });
    event.setResultAndStopExecution({ errors: [error] });
  }
  return {
    onParse: ({ setParseFn }) =>
      setParseFn((source: string | Source) => parse(source, { maxTokens: MOST_TOKENS })),
    onExecute: check,
    onSubscribe: check,
  };
}

import type { ExecutionResult } from 'graphql';
import type { Extra } from 'graphql-ws/use/ws';

/** By a result's data, which subscribers to one event share. */
const endings = new WeakMap<object, Buffer>();

/** The end of a `next` message: its payload and the closing brace. */
function endingOf(result: ExecutionResult): Buffer {
  const key = result.errors || result.extensions ? result : (result.data ?? result);
  const ending = endings.get(key) ?? Buffer.from(`${JSON.stringify(result)}}`);
  endings.set(key, ending);
  return ending;
}

/**
 * Sends a subscription's results itself, and leaves only its end or error to graphql-ws, which
 * would turn the same front into JSON for each subscriber. Each result waits for the one before to
 * leave, so a stalled client queues nothing.
 */
export function sendingResults(
  { socket, request }: Extra,
  id: string,
  results: AsyncIterable<ExecutionResult>,
): AsyncIterableIterator<ExecutionResult> {
  const source = results[Symbol.asyncIterator]();
  const head = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
  let isWanted = true;

  /** Two frames in one write, so that the shared part is not copied. Resolves with any error. */
  const send = (result: ExecutionResult) =>
    new Promise((sent) => {
      const ending = endingOf(result);
      request.socket.cork();
      socket.send(head, { binary: false, fin: false });
      socket.send(ending, { binary: false, fin: true }, sent);
      request.socket.uncork();
    });

  async function end(): Promise<IteratorReturnResult<undefined>> {
    isWanted = false;
    await source.return?.();
    return { done: true, value: undefined };
  }

  return {
    async next() {
      for (let step = await source.next(); !step.done && isWanted; step = await source.next()) {
        if (await send(step.value)) break;
      }
      return end();
    },
    return: end,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

import {
  Client,
  fetchExchange,
  mapExchange,
  subscriptionExchange,
  type CombinedError,
} from '@urql/core';
import { createClient as createSocket } from 'graphql-ws';

const PING_EVERY_MS = 10_000;
const PONG_WITHIN_MS = 10_000;
const LONGEST_RETRY_MS = 4000;

export interface ApiClientOptions {
  /** Such as `http://localhost:4000`. */
  origin: string;
  onConnection?(isConnected: boolean): void;
  onUnauthenticated?(): void;
}

/** Stays open even with no subscription, so that a lost server is noticed on every page. */
function openSocket({ origin, onConnection }: ApiClientOptions) {
  let pongDeadline: ReturnType<typeof setTimeout> | undefined;
  const socket = createSocket({
    url: `${origin.replace(/^http/, 'ws')}/graphql`,
    lazy: false,
    keepAlive: PING_EVERY_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) =>
      new Promise((resolve) => setTimeout(resolve, Math.min(250 * 2 ** retries, LONGEST_RETRY_MS))),
    on: {
      connected: () => onConnection?.(true),
      closed() {
        clearTimeout(pongDeadline);
        onConnection?.(false);
      },
      // A cut network closes nothing; only the missing answer shows it.
      ping(wasReceived) {
        if (!wasReceived) pongDeadline = setTimeout(() => socket.terminate(), PONG_WITHIN_MS);
      },
      pong(wasReceived) {
        if (wasReceived) clearTimeout(pongDeadline);
      },
    },
  });
  return socket;
}

/** Queries and mutations over HTTP, subscriptions over a WebSocket. No cache: teammates change the data. */
export function createApiClient(options: ApiClientOptions): Client {
  const socket = openSocket(options);
  return new Client({
    url: `${options.origin}/graphql`,
    preferGetMethod: false,
    exchanges: [
      mapExchange({
        onError({ graphQLErrors }) {
          if (graphQLErrors.some(({ extensions }) => extensions.code === 'UNAUTHENTICATED')) {
            options.onUnauthenticated?.();
          }
        },
      }),
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: (request) => ({
          subscribe: (sink) => ({
            unsubscribe: socket.subscribe({ ...request, query: request.query ?? '' }, sink),
          }),
        }),
      }),
    ],
  });
}

export const UNREACHABLE = 'The server did not answer. Check that it is running, then try again.';

/** An operation's error in words for the user. */
export function describeError(error: CombinedError | undefined): string {
  return error?.graphQLErrors.map(({ message }) => message).join('\n') || UNREACHABLE;
}

import { Client, fetchExchange } from '@urql/core';

/** For scripts: subscriptions come as server-sent events, so nothing stays open between calls. */
export function createHttpClient(origin: string, headers: Record<string, string>): Client {
  return new Client({
    url: `${origin}/graphql`,
    preferGetMethod: false,
    fetchSubscriptions: true,
    fetchOptions: { headers },
    exchanges: [fetchExchange],
  });
}

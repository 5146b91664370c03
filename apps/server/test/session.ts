import { createClient as createEventSource } from 'graphql-sse';
import { createClient, type Client } from 'graphql-ws';
import { WebSocket } from 'ws';

export const OWNER = { name: 'Owner', email: 'owner@example.org', password: 'correct horse' };

/** A browser or script of one person: it keeps their cookie or token, and follows the server to a new address. */
export class Session {
  cookie = '';

  constructor(
    private readonly server: { url: string },
    readonly token = '',
  ) {}

  private get credentials() {
    return { cookie: this.cookie, ...(this.token && { authorization: `Bearer ${this.token}` }) };
  }

  eventSource() {
    const url = `${this.server.url}/graphql`;
    return createEventSource({ url, headers: this.credentials, retryAttempts: 0 });
  }

  fetch(path: string, init: RequestInit = {}) {
    return fetch(this.server.url + path, {
      ...init,
      headers: { ...this.credentials, ...init.headers },
    });
  }

  async post(path: string, body: unknown, headers = {}) {
    const response = await this.fetch(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
    if (cookies.length > 0) this.cookie = cookies.join('; ');
    return response;
  }

  /** The whole GraphQL response, errors and all. */
  async request(query: string, variables = {}) {
    return JSON.parse(await (await this.post('/graphql', { query, variables })).text());
  }

  /** The value of the operation's one field. Throws on a GraphQL error. */
  async get(query: string, variables = {}) {
    const { data, errors } = await this.request(query, variables);
    if (errors) throw new Error(JSON.stringify(errors));
    return data[Object.keys(data)[0]];
  }

  upload(teamId: string, name: string, body: RequestInit['body']) {
    const path = `/api/teams/${teamId}/uploads?name=${encodeURIComponent(name)}`;
    return this.fetch(path, { method: 'POST', body, duplex: 'half' });
  }

  socket(headers = {}): Client {
    const allHeaders = { ...this.credentials, ...headers };
    return createClient({
      url: `${this.server.url.replace('http', 'ws')}/graphql`,
      retryAttempts: 0,
      webSocketImpl: class extends WebSocket {
        constructor(url: string, protocol: string) {
          super(url, protocol, { headers: allHeaders });
        }
      },
    });
  }

  /** The values of a subscription's one field, over a WebSocket. */
  async *subscribe(query: string, variables = {}) {
    const socket = this.socket();
    try {
      for await (const { data, errors } of socket.iterate({ query, variables })) {
        if (errors || !data) throw new Error(JSON.stringify(errors));
        yield structuredValue(Object.values(data)[0]);
      }
    } finally {
      await socket.dispose();
    }
  }
}

/** Drops the static type, as tests read responses freely. */
function structuredValue(value: unknown) {
  return JSON.parse(JSON.stringify(value));
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Makes the first account, and finds its team and the example library. */
export async function signUp(server: { url: string }) {
  const session = new Session(server);
  const response = await session.post('/api/auth/sign-up/email', OWNER);
  if (!response.ok) throw new Error(await response.text());
  const { teams } = await session.get('{ viewer { teams { id libraries { nodes { id } } } } }');
  return { session, teamId: teams[0].id, exampleId: teams[0].libraries.nodes[0].id };
}

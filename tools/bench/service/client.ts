import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

export function percentile(values: number[], share: number): number {
  return values.toSorted((first, second) => first - second)[
    Math.floor(share * (values.length - 1))
  ];
}

/** The owner of the first team. */
export class Client {
  cookie = '';
  teamId = '';

  constructor(public url: string) {}

  async signUp(): Promise<void> {
    const owner = { name: 'Owner', email: 'owner@example.org', password: 'correct horse' };
    const response = await this.post('/api/auth/sign-up/email', JSON.stringify(owner));
    this.cookie = response.headers.getSetCookie()[0].split(';')[0];
    const viewer = await this.get<{ teams: { id: string }[] }>('{ viewer { teams { id } } }');
    this.teamId = viewer.teams[0].id;
  }

  /** The value of the operation's one field. */
  async get<Value>(query: string, variables = {}): Promise<Value> {
    const response = await this.post('/graphql', JSON.stringify({ query, variables }));
    const { data, errors } = (await response.json()) as { data: object; errors?: unknown };
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data)[0] as Value;
  }

  /** Returns the library's id. */
  async importFile(path: string): Promise<string> {
    const route = `/api/teams/${this.teamId}/uploads?name=markers.vcf`;
    const upload = (await (await this.post(route, readFileSync(path))).json()) as { id: string };
    const { id } = await this.get<{ id: string }>(
      `mutation ($input: ImportLibraryInput!) {
        importLibrary(input: $input) { ... on LibraryImport { id } } }`,
      { input: { teamId: this.teamId, uploadIds: [upload.id] } },
    );
    await this.until(id, 'LibraryImport', 'SUCCEEDED');
    const query = `{ node(id: "${id}") { ... on LibraryImport { library { id } } } }`;
    return (await this.get<{ library: { id: string } }>(query)).library.id;
  }

  async startRun(libraryId: string, settings: object): Promise<string> {
    const { id, message } = await this.get<{ id?: string; message?: string }>(
      `mutation ($input: StartRunInput!) {
        startRun(input: $input) { ... on Run { id } ... on UserError { message } } }`,
      { input: { libraryId, settings } },
    );
    if (id) return id;
    throw new Error(message);
  }

  async until(id: string, type: 'Run' | 'LibraryImport', wanted: string): Promise<void> {
    const query = `{ node(id: "${id}") { ... on ${type} { status error } } }`;
    for (; ; await delay(200)) {
      const { status, error } = await this.get<{ status: string; error: string }>(query);
      if (status === wanted) return;
      if (status !== 'QUEUED' && status !== 'RUNNING') throw new Error(`${status}: ${error}`);
    }
  }

  /** Milliseconds for each of `count` requests in a row, with a pause between them. */
  async time(query: string, count: number): Promise<number[]> {
    const times: number[] = [];
    while (times.length < count) {
      const began = performance.now();
      await this.get(query);
      times.push(performance.now() - began);
      await delay(10);
    }
    return times;
  }

  /** The longest that the server left `/healthz` unanswered while the work went on, in milliseconds. */
  async longestStall(work: Promise<unknown>): Promise<number> {
    let longest = 0;
    do {
      const began = performance.now();
      await (await fetch(`${this.url}/healthz`)).text();
      longest = Math.max(longest, performance.now() - began);
    } while (await Promise.race([work.then(() => false), delay(10, true)]));
    return longest;
  }

  private async post(path: string, body: string | Buffer<ArrayBuffer>): Promise<Response> {
    const headers = { cookie: this.cookie, 'content-type': 'application/json' };
    const response = await fetch(this.url + path, { method: 'POST', headers, body });
    if (response.ok) return response;
    throw new Error(`${path}: ${await response.text()}`);
  }
}

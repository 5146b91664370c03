// The operations that the docs show, so that the tests run exactly those.
import { readdirSync, readFileSync } from 'node:fs';
import { packageFile } from '@snpfront/database';
import { parse, print, separateOperations } from 'graphql';
import { collect, type Session } from './session';

const page = (name: string) => readFileSync(packageFile(`docs/${name}`), 'utf8');
export const MANUAL = page('api.md');

const pages = readdirSync(packageFile('docs')).filter((name) => name.endsWith('.md'));
/** Blocks of GraphQL, and the quoted operations in other languages. */
const DOCUMENTS =
  /```graphql\n([^`]*)```|["`]((?:query|mutation|subscription) \w* ?[({][^"`]*)["`]/g;
const source = [...pages.map(page).join('\n').matchAll(DOCUMENTS)]
  .map(([, block, quoted]) => block ?? quoted)
  .join('\n');

export const DOCUMENTED = Object.fromEntries(
  Object.entries(separateOperations(parse(source))).map(([name, document]) => [
    name,
    print(document),
  ]),
);

export const CANCEL = 'mutation ($id: ID!) { cancelRun(id: $id) { status } }';

/** SPEA2 that reports many generations, quickly. */
export const spea2 = (generations: number) => ({
  model: 'distance',
  solver: 'spea2',
  population: 20,
  regions: ['20:1000000-1100000'],
  generations,
});

/** Uploads files by name, imports them, and returns the import's last state. */
export async function importFiles(
  session: Session,
  teamId: string,
  files: Record<string, RequestInit['body']>,
) {
  const uploadIds: string[] = [];
  for (const [name, body] of Object.entries(files)) {
    uploadIds.push(JSON.parse(await (await session.upload(teamId, name, body)).text()).id);
  }
  return importUploads(session, { teamId, uploadIds });
}

export async function importUploads(
  session: Session,
  input: { teamId: string; uploadIds: string[]; columns?: object },
) {
  const { id } = await session.get(DOCUMENTED.Import, input);
  const states = await collect(session.subscribe(DOCUMENTED.FollowImport, { id }));
  return { id, uploadIds: input.uploadIds, ...states.at(-1) };
}

export async function startRun(
  session: Session,
  libraryId: string,
  settings = {},
): Promise<string> {
  const { id, message } = await session.get(DOCUMENTED.Start, { libraryId, settings });
  if (!id) throw new Error(message);
  return id;
}

export function eventsOf(session: Session, runId: string, after?: number) {
  return session.subscribe(DOCUMENTED.FollowRun, { runId, after });
}

/** The run's events up to and with its first generation. */
export async function untilFirstGeneration(session: Session, runId: string) {
  const events = [];
  for await (const event of eventsOf(session, runId)) {
    events.push(event);
    if (event.generation) break;
  }
  return events;
}

export async function finishRun(session: Session, libraryId: string, settings = {}) {
  const runId = await startRun(session, libraryId, settings);
  const events = await collect(eventsOf(session, runId));
  return { runId, events, ...(await session.get(DOCUMENTED.Front, { runId })) };
}

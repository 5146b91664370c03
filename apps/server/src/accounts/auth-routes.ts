import type { IncomingMessage } from 'node:http';
import type { Database } from '@snpfront/database';
import { fromNodeHeaders } from 'better-auth/node';
import { HttpError, readSmallBody, type Route } from '../http/route';
import { ADDRESS_HEADER, type Auth } from './auth';
import { needsFirstAccount } from './teams';

const FIRST_ACCOUNT_LOCK = 72707370;

async function toFetchRequest(request: IncomingMessage, url: URL): Promise<Request> {
  const headers = fromNodeHeaders(request.headers);
  headers.set(ADDRESS_HEADER, request.socket.remoteAddress ?? '');
  const body = request.method === 'POST' ? await readSmallBody(request) : '';
  return new Request(url, { method: request.method, headers, body: body || undefined });
}

/** Under a lock, so that of two people who arrive together only one gets in. */
function signUpFirstAccount(db: Database, auth: Auth, request: Request): Promise<Response> {
  return db.$transaction(async (tx) => {
    const [{ isLocked }] = await tx.$queryRaw<{ isLocked: boolean }[]>`
      SELECT pg_try_advisory_xact_lock(${FIRST_ACCOUNT_LOCK}) AS "isLocked"`;
    if (isLocked && (await needsFirstAccount(tx))) return auth.handle(request);
    throw new HttpError(
      403,
      'SIGN_UP_CLOSED',
      'This server already has its first account. Sign in.',
    );
  });
}

/** Only the routes of better-auth that snpfront uses. */
export function authRoutes(db: Database, auth: Auth): Route[] {
  const route = (method: Route['method'], name: string, answer = auth.handle): Route => ({
    method,
    path: new RegExp(`^/api/auth/${name}$`),
    async handle({ request, response, url }) {
      const reply = await answer(await toFetchRequest(request, url));
      reply.headers.forEach((value, header) => response.appendHeader(header, value));
      response.writeHead(reply.status).end(await reply.text());
    },
  });
  return [
    route('POST', 'sign-up/email', (request) => signUpFirstAccount(db, auth, request)),
    route('POST', 'sign-in/email'),
    route('POST', 'sign-out'),
    route('POST', 'change-password'),
    route('GET', 'get-session'),
  ];
}

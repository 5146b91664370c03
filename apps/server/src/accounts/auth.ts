import type { IncomingHttpHeaders } from 'node:http';
import type { Database } from '@snpfront/database';
import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { fromNodeHeaders } from 'better-auth/node';
import type { Actor, Services } from '../services';
import { announceLostAccess } from './revocation';
import { serverSecret } from './secrets';
import { createTeam } from './teams';

/** Set by our own route from the socket, since a client can forge X-Forwarded-For. */
export const ADDRESS_HEADER = 'x-snpfront-address';

const DAY_SECONDS = 24 * 60 * 60;
const PASSWORD_TRIES = { window: 60, max: 30 };

export interface Auth {
  handle(request: Request): Promise<Response>;
  actorOf(headers: IncomingHttpHeaders): Promise<Actor | null>;
}

/** At sign-in rather than sign-up, so that a crash between the two leaves nobody without a team. */
async function foundFirstTeam(db: Database, userId: string): Promise<void> {
  if (await db.team.findFirst({ select: { id: true } })) return;
  const { name } = await db.user.findUniqueOrThrow({ where: { id: userId } });
  await createTeam(db, { userId }, `${name.trim()}'s team`);
}

export async function createAuth({ db, log }: Services, publicUrl: URL | null): Promise<Auth> {
  const auth = betterAuth({
    baseURL: publicUrl?.origin ?? 'http://localhost',
    secret: await serverSecret(db, 'session', 32),
    database: prismaAdapter(db, { provider: 'postgresql' }),
    emailAndPassword: { enabled: true },
    session: { expiresIn: 30 * DAY_SECONDS },
    telemetry: { enabled: false },
    logger: { log: (level, message) => log.info({ authLevel: level }, message) },
    rateLimit: {
      enabled: true,
      customRules: {
        '/sign-in/email': PASSWORD_TRIES,
        '/sign-up/email': PASSWORD_TRIES,
        '/change-password': PASSWORD_TRIES,
      },
    },
    advanced: {
      cookiePrefix: 'snpfront',
      useSecureCookies: publicUrl?.protocol === 'https:',
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
      // http/same-origin.ts refuses cross-site requests to every route, under any of our names.
      disableCSRFCheck: true,
    },
    databaseHooks: {
      session: {
        create: { before: ({ userId }) => foundFirstTeam(db, userId) },
        delete: { after: ({ userId }) => announceLostAccess(db, [userId]) },
      },
    },
  });
  return {
    handle: auth.handler,
    async actorOf(headers) {
      const session = await auth.api.getSession({
        headers: fromNodeHeaders(headers),
        // Only the session route can send the renewed cookie back.
        query: { disableRefresh: true },
      });
      return session && { userId: session.user.id, credentialId: session.session.id };
    },
  };
}

import { timingSafeEqual } from 'node:crypto';
import type { Database } from '@snpfront/database';
import { z } from 'zod';
import { HttpError } from '../http/route';
import { requiredText } from '../stored-text';
import type { Auth } from './auth';
import { DEAD_INVITATION, holdInvitation, joinTeam } from './invitations';
import { hashOf, serverSecret } from './secrets';
import { needsFirstAccount } from './teams';

const FIRST_ACCOUNT_LOCK = 72707370;

const SignUpBody = z.object({
  name: z.string(),
  invitation: z.string().nullish(),
  setupSecret: z.string().nullish(),
});

/** What the first account needs on a server that others can reach. Null once it is made. */
export async function pendingSetupSecret(db: Database): Promise<string | null> {
  return (await needsFirstAccount(db)) ? serverSecret(db, 'setup', 12) : null;
}

async function checkSetupSecret(db: Database, given: string): Promise<void> {
  const secret = await pendingSetupSecret(db);
  const digestOf = (text: string) => Buffer.from(hashOf(text));
  if (secret === null || timingSafeEqual(digestOf(secret), digestOf(given.trim()))) return;
  throw new HttpError(
    403,
    'WRONG_SETUP_SECRET',
    'The first account needs the setup secret. The server printed it on its terminal when it started.',
  );
}

/** Under a lock, so that of two people who arrive together only one gets in. */
function signUpFirst(db: Database, createAccount: () => Promise<Response>): Promise<Response> {
  return db.$transaction(async (tx) => {
    const [{ isLocked }] = await tx.$queryRaw<{ isLocked: boolean }[]>`
      SELECT pg_try_advisory_xact_lock(${FIRST_ACCOUNT_LOCK}) AS "isLocked"`;
    if (isLocked && (await needsFirstAccount(tx))) return createAccount();
    throw new HttpError(
      403,
      'SIGN_UP_CLOSED',
      "This server already has its first account. Sign in, or ask a team's owner for an invitation.",
    );
  });
}

function signUpInvited(db: Database, secret: string, createAccount: () => Promise<Response>) {
  return db.$transaction(async (tx) => {
    const invitation = await holdInvitation(tx, secret);
    if (!invitation) throw new HttpError(403, 'INVITATION_ENDED', DEAD_INVITATION);
    const reply = await createAccount();
    if (!reply.ok) return reply;
    const { user } = (await reply.clone().json()) as { user: { id: string } };
    await joinTeam(tx, { userId: user.id }, invitation);
    return reply;
  });
}

export async function signUp(
  { db, auth, isExposed }: { db: Database; auth: Auth; isExposed: boolean },
  request: Request,
): Promise<Response> {
  const json: unknown = await request
    .clone()
    .json()
    .catch(() => null);
  const { data: body } = SignUpBody.safeParse(json);
  if (!body) {
    throw new HttpError(400, 'BAD_USER_INPUT', 'Send JSON with a name, an email and a password.');
  }
  requiredText(body.name, 'The name', 100);
  const createAccount = () => auth.handle(request);
  if (body.invitation != null) return signUpInvited(db, body.invitation, createAccount);
  if (isExposed) await checkSetupSecret(db, body.setupSecret ?? '');
  return signUpFirst(db, createAccount);
}

// Ends open subscriptions, on every server, when the access behind them ends.
import { notify, type Transaction } from '@snpfront/database';
import { setTimeout as delay } from 'node:timers/promises';
import type { GraphQLSchema } from 'graphql';
import type { Actor, Context } from '../services';
import { AccessError, signedIn } from './access';

const LONGEST_UNCHECKED_MS = 60 * 60 * 1000;
const RETRY_MS = 500;

const topicOf = (userId: string) => `access:${userId}`;

/** Call it in any transaction that may take access away from these people. */
export async function announceLostAccess(tx: Transaction, userIds: string[]): Promise<void> {
  for (const userId of userIds) await notify(tx, topicOf(userId));
}

/** When the actor's session or token expires. Throws if it has ended. */
async function expiryOf({ db }: Context, { credentialId: id, token }: Actor): Promise<Date> {
  const query = { where: { id }, select: { expiresAt: true } };
  const credential = await (token ? db.apiToken.findUnique(query) : db.session.findUnique(query));
  if (credential && credential.expiresAt > new Date()) return credential.expiresAt;
  throw new AccessError('UNAUTHENTICATED', `Your ${token ? 'API token' : 'session'} has ended.`);
}

type Open = () => Promise<AsyncIterator<unknown>>;

/** Opening a subscription checks access, so opening it once more is the check. */
async function guarded(context: Context, open: Open): Promise<AsyncIterableIterator<unknown>> {
  const actor = signedIn(context);
  let isEnded = false;
  let hasThrown = false;
  let refusal: AccessError | undefined;
  let checking = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  let source: AsyncIterator<unknown> | undefined;
  let interrupt = () => {};

  function checkAgainAt(expiry: Date): void {
    clearTimeout(timer);
    const wait = Math.min(expiry.getTime() - Date.now(), LONGEST_UNCHECKED_MS);
    if (!isEnded) timer = setTimeout(queueCheck, wait).unref();
  }

  async function check(): Promise<void> {
    while (!isEnded && !context.closing.aborted) {
      try {
        checkAgainAt(await expiryOf(context, actor));
        await (await open()).return?.();
        return;
      } catch (error) {
        // Any other error may be Postgres restarting. Nothing is sent until it answers.
        if (error instanceof AccessError) refusal = error;
        await (refusal ? end() : delay(RETRY_MS));
      }
    }
  }

  function queueCheck(): void {
    checking = checking.then(check);
  }

  function end(): void {
    isEnded = true;
    stopListening();
    clearTimeout(timer);
    source?.return?.().catch(() => {});
    interrupt();
  }

  // Before the first check, so that no change falls between the two.
  const stopListening = context.notifications.listen(topicOf(actor.userId), queueCheck);
  try {
    checkAgainAt(await expiryOf(context, actor));
    source = await open();
  } catch (error) {
    end();
    throw error;
  }

  const done = { done: true, value: undefined } as const;
  const events: AsyncIterableIterator<unknown> = {
    async next() {
      // Some consumers ask again after an error.
      if (hasThrown) return done;
      try {
        const step = await new Promise<IteratorResult<unknown>>((resolve, reject) => {
          interrupt = () => resolve(done);
          if (isEnded) interrupt();
          else source.next().then(resolve, reject);
        });
        await checking;
        if (refusal) throw refusal;
        if (step.done) end();
        return step;
      } catch (error) {
        hasThrown = true;
        end();
        throw error;
      }
    },
    return() {
      end();
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]: () => events,
  };
  return events;
}

/** Every field's `subscribe` must check access before it returns, and change nothing. */
export function guardSubscriptions(schema: GraphQLSchema): GraphQLSchema {
  for (const field of Object.values(schema.getSubscriptionType()?.getFields() ?? {})) {
    const { subscribe } = field;
    field.subscribe = (root, args, context: Context, info) =>
      guarded(context, async () => {
        const events = (await subscribe?.(root, args, context, info)) as AsyncIterable<unknown>;
        return events[Symbol.asyncIterator]();
      });
  }
  return schema;
}

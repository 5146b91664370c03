import { setTimeout as delay } from 'node:timers/promises';
import { isOutage, RETRY_MS, type Notifications } from '@snpfront/database';

export interface Batch<Item> {
  items: Item[];
  /** `ready`: more may be stored already. `awaited`: more will come. `none`: that was all. */
  more: 'ready' | 'awaited' | 'none';
}

async function waitOutOutage<Item>(error: unknown): Promise<Batch<Item>> {
  if (!isOutage(error)) throw error;
  await delay(RETRY_MS);
  return { items: [], more: 'ready' };
}

/**
 * Reads batches as the consumer asks for them, sleeping until the topic is notified.
 * Nothing is queued for a slow consumer: its backlog stays in the database.
 * While Postgres is away, `read` is repeated.
 */
export function follow<Item>(
  notifications: Pick<Notifications, 'listen'>,
  topic: string,
  read: () => Promise<Batch<Item>>,
): AsyncIterableIterator<Item> {
  let isEnded = false;
  let wake = () => {};

  async function* items(): AsyncGenerator<Item, undefined> {
    const stopListening = notifications.listen(topic, () => wake());
    try {
      while (!isEnded) {
        // Armed before the read, so that a write during it is not missed.
        const woken = new Promise<void>((resolve) => (wake = resolve));
        const batch = await read().catch(waitOutOutage<Item>);
        yield* batch.items;
        if (batch.more === 'none') break;
        if (batch.more === 'awaited') await woken;
      }
    } finally {
      stopListening();
    }
    return undefined;
  }

  const generator = items();
  return {
    next: () => generator.next(),
    // A generator's own return() would wait behind a next() that is asleep.
    return() {
      isEnded = true;
      wake();
      return generator.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

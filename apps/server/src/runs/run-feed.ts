import type { Prisma } from '@snpfront/database';
import type { Services } from '../services';

/** A follower that falls further behind reads for itself. */
const EVENTS_KEPT = 32;

export type EventWithGeneration = Prisma.RunEventGetPayload<{ include: { generation: true } }>;

export const eventTopic = (runId: string) => `run:${runId}`;

/** A run's latest events, read once for all of a process's followers after each notification. */
export class RunFeed {
  private followers = 0;
  private stopListening = () => {};
  private events: EventWithGeneration[] = [];
  private reading: Promise<unknown> = Promise.resolve();
  private fresh?: Promise<EventWithGeneration[]>;
  private readonly checks = new Map<string, Promise<unknown>>();

  constructor(
    private readonly services: Services,
    private readonly runId: string,
  ) {}

  /** Returns the function that leaves. */
  static join(services: Services, runId: string): { feed: RunFeed; leave(): void } {
    const { runFeeds, notifications, metrics } = services;
    const feed = runFeeds.get(runId) ?? new RunFeed(services, runId);
    if (feed.followers++ === 0) {
      runFeeds.set(runId, feed);
      feed.stopListening = notifications.listen(eventTopic(runId), feed.outdate);
    }
    metrics.subscriptions.inc();
    return {
      feed,
      leave() {
        metrics.subscriptions.dec();
        if (--feed.followers > 0) return;
        runFeeds.delete(runId);
        feed.stopListening();
      },
    };
  }

  /** In sequence, with no gaps, up to the newest. */
  latest(): Promise<EventWithGeneration[]> {
    if (!this.fresh) {
      this.fresh = this.reading.then(() => this.read());
      this.reading = this.fresh.catch(this.outdate);
    }
    return this.fresh;
  }

  /** Runs a check once for all followers who give the same key, until the next notification. */
  checkOnce(key: string, check: () => Promise<unknown>): Promise<unknown> {
    let result = this.checks.get(key);
    if (!result) {
      this.checks.set(key, (result = check()));
      result.catch(() => this.checks.delete(key));
    }
    return result;
  }

  private readonly outdate = (): void => {
    this.fresh = undefined;
    this.checks.clear();
  };

  private async read(): Promise<EventWithGeneration[]> {
    const newest = await this.services.db.runEvent.findMany({
      where: { runId: this.runId, sequence: { gt: this.events.at(-1)?.sequence ?? 0 } },
      orderBy: { sequence: 'desc' },
      take: EVENTS_KEPT,
      include: { generation: true },
    });
    return (this.events = [...this.events, ...newest.reverse()].slice(-EVENTS_KEPT));
  }
}

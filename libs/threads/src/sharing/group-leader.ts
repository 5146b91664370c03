import { setImmediate as nextTurn } from 'node:timers/promises';
import type { TaskRunner } from '@snpfront/core';
import { LARGEST_SHARED_BYTES, type Ledger, type SharingPlan } from './ledger';
import type { PlainData } from './plain-data';
import { runGroup, type Group } from './task-groups';

/** One to work on and one to go on with. */
const OFFERS_PER_HELPER = 2;
/** A group that takes less than this share of `afterMs` is quicker to compute than to store. */
const TRIVIAL_SHARE = 0.02;

interface Offer {
  key: string;
  /** Whether a helper's result has settled the group. */
  isAnswered: Promise<boolean>;
}

interface LeaderOptions extends Pick<SharingPlan, 'afterMs' | 'hasResults'> {
  threads: number;
  runTask: TaskRunner;
  ledger: Ledger;
  data: PlainData;
}

/**
 * Works through groups from the front while it offers them to helpers from the back. When it runs
 * out, it takes its offers back, so it finishes however slow, busy or dead the helpers are.
 */
export class GroupLeader {
  private readonly waiting: Group[] = [];
  private readonly offers = new Map<Group, Offer>();
  private readonly startedAt = performance.now();
  private busyLanes = 0;
  private latestGroupMs = 0;

  constructor(private readonly options: LeaderOptions) {}

  readonly add = (groups: Group[]): void => {
    void this.notStored(groups).then((fresh) => {
      this.waiting.push(...fresh);
      while (this.busyLanes < this.options.threads && this.waiting.length > 0) void this.lane();
    }, groups[0].reject);
  };

  private async notStored(groups: Group[]): Promise<Group[]> {
    const { hasResults, ledger, data } = this.options;
    if (!hasResults) return groups;
    const fresh: Group[] = [];
    for (const group of groups) {
      if (!this.settle(group, await ledger.read(data.digest(group.tasks)))) fresh.push(group);
    }
    return fresh;
  }

  private settle(group: Group, output: Uint8Array | null): boolean {
    if (output) group.resolve(this.options.data.decode(output) as unknown[]);
    return output !== null;
  }

  private async lane(): Promise<void> {
    this.busyLanes++;
    while (this.waiting.length > 0 || this.offers.size > 0) {
      const group = this.waiting.shift() ?? (await this.takeBack());
      if (group) await this.compute(group).catch(group.reject);
    }
    this.busyLanes--;
  }

  private get isWorthSharing(): boolean {
    const { afterMs } = this.options;
    const age = performance.now() - this.startedAt;
    return age >= afterMs && this.latestGroupMs >= afterMs * TRIVIAL_SHARE;
  }

  private async compute(group: Group): Promise<void> {
    const { runTask, ledger, data } = this.options;
    if (this.waiting.length > 0 && this.isWorthSharing) await this.offerMore();
    const began = performance.now();
    const outputs = await runGroup(group.tasks, runTask);
    this.latestGroupMs = performance.now() - began;
    if (this.isWorthSharing) {
      const output = data.encode(outputs);
      if (output.length <= LARGEST_SHARED_BYTES)
        void ledger.write(data.digest(group.tasks), output);
    }
    group.resolve(outputs);
  }

  private async offerMore(): Promise<void> {
    const { ledger, data } = this.options;
    const most = OFFERS_PER_HELPER * (await ledger.countHelpers());
    // Hears the answers that came while this thread was computing.
    await nextTurn();
    while (this.offers.size < most) {
      const group = this.waiting.at(-1);
      if (!group) return;
      const key = data.digest(group.tasks);
      if ([...this.offers.values()].some((offer) => offer.key === key)) return;
      const input = data.encode(group.tasks);
      if (input.length > LARGEST_SHARED_BYTES) return;
      this.waiting.pop();
      const isAnswered = ledger.offer(key, input).then((output) => {
        this.offers.delete(group);
        return this.settle(group, output);
      });
      this.offers.set(group, { key, isAnswered });
    }
  }

  /** The latest offer is the least likely to have been begun. Null if a helper answered it. */
  private async takeBack(): Promise<Group | null> {
    const [group, { key, isAnswered }] = [...this.offers][this.offers.size - 1];
    this.offers.delete(group);
    void this.options.ledger.withdraw(key, this.options.afterMs + 2 * this.latestGroupMs);
    return (await isAnswered) ? null : group;
  }
}

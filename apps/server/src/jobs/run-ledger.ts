import type { Ledger, SharingPlan } from '@snpfront/threads';
import type { Services } from '../services';
import { HELP } from './help-task';
import type { Attempt } from './job-kind';
import {
  addOffer,
  CHECKPOINT,
  countIdleWorkers,
  partsTopic,
  readPart,
  removeOffer,
  reopenParts,
  writePart,
} from './run-parts';

const RECOUNT_MS = 500;

interface OpenOffer {
  stored: Promise<void>;
  settle(output: Uint8Array | null): void;
  grace?: NodeJS.Timeout;
}

/** One attempt's ledger, in Postgres. Close it when the attempt ends. */
export class RunLedger implements Ledger {
  private readonly offers = new Map<string, OpenOffer>();
  private readonly stopListening: () => void;
  private storedKeys = new Set<string>();
  private helpers = { count: 0, countedAt: -Infinity };

  constructor(
    private readonly services: Services,
    private readonly attempt: Attempt,
    /** Delays a checkpoint until the generations before it are stored. */
    private readonly afterGenerations: (write: () => Promise<void>) => Promise<void>,
    onFailure: (error: unknown) => void,
  ) {
    this.stopListening = services.notifications.listen(partsTopic(attempt.id), () => {
      for (const key of this.offers.keys()) this.collect(key).catch(onFailure);
    });
  }

  async plan(): Promise<SharingPlan> {
    if (this.attempt.attempt > 1)
      this.storedKeys = await reopenParts(this.services, this.attempt.id);
    return {
      afterMs: this.services.tuning.shareAfterMs,
      hasResults: this.storedKeys.size > 0,
      checkpoint: await this.read(CHECKPOINT),
    };
  }

  async read(key: string): Promise<Uint8Array | null> {
    if (!this.storedKeys.has(key)) return null;
    this.services.metrics.parts.inc({ action: 'replayed' });
    return readPart(this.services, this.attempt.id, key);
  }

  async write(key: string, output: Uint8Array): Promise<void> {
    await writePart(this.services, this.attempt, key, output);
    this.services.metrics.parts.inc({ action: 'stored' });
  }

  saveCheckpoint(checkpoint: Uint8Array): Promise<void> {
    return this.afterGenerations(() => this.write(CHECKPOINT, checkpoint));
  }

  async countHelpers(): Promise<number> {
    if (performance.now() - this.helpers.countedAt >= RECOUNT_MS)
      this.helpers = { count: await countIdleWorkers(this.services), countedAt: performance.now() };
    return this.helpers.count;
  }

  async offer(key: string, input: Uint8Array): Promise<Uint8Array | null> {
    const stored = addOffer(this.services, this.attempt, { key, input, jobName: HELP });
    const answer = new Promise<Uint8Array | null>((settle) => {
      this.offers.set(key, { stored, settle });
    });
    await stored;
    this.services.metrics.parts.inc({ action: 'offered' });
    return answer;
  }

  async withdraw(key: string, graceMs: number): Promise<void> {
    await this.offers.get(key)?.stored;
    if (await removeOffer(this.services, this.attempt.id, key)) return this.settle(key, null);
    await this.collect(key);
    const offer = this.offers.get(key);
    if (offer) offer.grace = setTimeout(() => this.settle(key, null), graceMs);
  }

  close(): void {
    this.stopListening();
    for (const key of this.offers.keys()) this.settle(key, null);
  }

  private async collect(key: string): Promise<void> {
    const output = await readPart(this.services, this.attempt.id, key);
    if (output) this.settle(key, output);
  }

  private settle(key: string, output: Uint8Array | null): void {
    const offer = this.offers.get(key);
    this.offers.delete(key);
    clearTimeout(offer?.grace);
    offer?.settle(output);
  }
}

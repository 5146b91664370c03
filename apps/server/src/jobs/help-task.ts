import { setTimeout as delay } from 'node:timers/promises';
import { helpRunOnThreads, type OfferSource } from '@snpfront/threads';
import type { Task } from 'graphile-worker';
import type { Services } from '../services';
import { answerOffer, takeOffer } from './run-parts';

/** The job that stands for one offered group. It is also the flag by which busy processes skip it. */
export const HELP = 'help';

const POLL_MS = 25;
/** Starting threads costs more than many a group, so a helper waits this long for the next. */
const LINGER_MS = 1500;
/** After this, other runs' offers get their turn. */
const LONGEST_TURN_MS = 20_000;

/** Computes groups of tasks for a run that another process leads. That one makes up for any failure. */
export function helpTask(services: Services, isBusy: () => boolean, stopping: AbortSignal): Task {
  const { db, log, metrics, threads, tuning } = services;
  const { niceness } = tuning;

  async function help(runId: string): Promise<void> {
    let first = await takeOffer(services, runId);
    if (!first) return;
    const turnEndsAt = Date.now() + LONGEST_TURN_MS;
    const offers: OfferSource = {
      async take() {
        let offer = first;
        first = null;
        const end = Math.min(turnEndsAt, Date.now() + LINGER_MS);
        while (!offer && Date.now() < end && !isBusy() && !stopping.aborted)
          offer = (await takeOffer(services, runId)) ?? (await delay(POLL_MS, null));
        return offer;
      },
      async answer(key, output) {
        await answerOffer(services, runId, key, output);
        metrics.parts.inc({ action: 'helped' });
      },
    };
    const { libraryVersionId } = await db.run.findUniqueOrThrow({
      where: { id: runId },
      select: { libraryVersionId: true },
    });
    const library = await services.loadLibrary(libraryVersionId);
    await helpRunOnThreads(library, offers, { threads, niceness, signal: stopping });
  }

  return async (payload, { job }) => {
    // A group that killed one helper is left to its leader.
    if (job.attempts > 1) return;
    const { id } = payload as { id: string };
    await help(id).catch((error: unknown) => {
      if (!stopping.aborted) log.warn({ err: error, id }, 'Could not help with a run.');
    });
  };
}

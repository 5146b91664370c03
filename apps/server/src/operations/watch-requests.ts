import type { Server, ServerResponse } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import type { Services } from '../services';

const DRAIN_MS = 10_000;

/** Paths hold ids, file names and invitations' secrets, so only their kind is recorded. */
function areaOf(path = ''): string {
  return /^\/(graphql|healthz|readyz|api\/auth|api)(?=[/?]|$)/.exec(path)?.[1] ?? 'web';
}

/** Measures and logs requests. Returns the function that waits for those in flight. */
export function watchRequests(server: Server, services: Services): () => Promise<void> {
  const { metrics, log, draining } = services;
  const inFlight = new Set<ServerResponse>();
  server.prependListener('request', ({ method, url, headers }, response) => {
    // A subscription has no end to wait for, and its client resumes elsewhere.
    if (headers.accept?.includes('text/event-stream') && !headers.accept.includes('json')) return;
    if (draining.signal.aborted) response.setHeader('connection', 'close');
    const stopTimer = metrics.requests.startTimer();
    inFlight.add(response);
    response.once('close', () => {
      inFlight.delete(response);
      const labels = { area: areaOf(url), status: response.statusCode };
      log.info({ method, ...labels, ms: Math.round(1000 * stopTimer(labels)) }, 'Request');
    });
  });
  return async () => {
    const end = Date.now() + DRAIN_MS;
    while (inFlight.size > 0 && Date.now() < end) await delay(20);
  };
}

import { setTimeout as delay } from 'node:timers/promises';
import { HttpError, sendJson, type Exchange } from '../http/route';
import type { Services } from '../services';

const PATIENCE_MS = 3000;

export interface PlainRoute {
  method: 'GET';
  path: RegExp;
  handle(exchange: Pick<Exchange, 'response'>): Promise<void>;
}

async function checkReady({ pool, notifications, draining }: Services): Promise<void> {
  if (draining.signal.aborted) throw new HttpError(503, 'STOPPING', 'This process is stopping.');
  const answers = await Promise.race([
    pool.query('SELECT 1').then(Boolean, () => false),
    delay(PATIENCE_MS, false, { ref: false }),
  ]);
  if (answers && notifications.isListening) return;
  throw new HttpError(503, 'NO_DATABASE', 'Postgres does not answer.');
}

/** Health ignores Postgres, as restarting this process would not bring Postgres back. */
export function healthRoutes(services: Services): PlainRoute[] {
  const route = (path: RegExp, check?: typeof checkReady): PlainRoute => ({
    method: 'GET',
    path,
    async handle({ response }) {
      await check?.(services);
      sendJson(response, 200, { status: 'ok' });
    },
  });
  return [route(/^\/healthz$/), route(/^\/readyz$/, checkReady)];
}

import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { collectDefaultMetrics, Registry } from 'prom-client';
import type { Cleanup } from '../cleanup';
import { listen } from '../http/listen';
import { HttpError } from '../http/route';
import { sendError } from '../http/send-error';
import type { Services } from '../services';
import { readDatabaseGauges } from './database-gauges';
import { healthRoutes, type PlainRoute } from './health-routes';

export interface MetricsOptions {
  /** 0 takes any free port. Default: serve no metrics. */
  metricsPort?: number;
  /** Default: 127.0.0.1. */
  metricsHost?: string;
}

function metricsRoute(services: Services): PlainRoute {
  const { registry } = services.metrics;
  collectDefaultMetrics({ register: registry });
  return {
    method: 'GET',
    path: /^\/metrics$/,
    async handle({ response }) {
      const text = await Registry.merge([registry, await readDatabaseGauges(services)]).metrics();
      response.writeHead(200, { 'content-type': registry.contentType }).end(text);
    },
  };
}

/** On a port of their own, so that opening the API to a network does not open these. */
export async function serveMetrics(
  services: Services,
  cleanup: Cleanup,
  { metricsPort, metricsHost = '127.0.0.1' }: MetricsOptions,
): Promise<string | null> {
  if (metricsPort === undefined) return null;
  const routes = [metricsRoute(services), ...healthRoutes(services)];
  async function answer({ url = '' }: IncomingMessage, response: ServerResponse) {
    const route = routes.find(({ path }) => path.test(url.split('?')[0]));
    if (!route) throw new HttpError(404, 'NOT_FOUND', 'Ask for /metrics, /healthz or /readyz.');
    await route.handle({ response });
  }
  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => sendError(response, error, services.log));
  });
  const url = await listen(server, metricsHost, metricsPort, '--metrics-');
  cleanup.add(() => {
    server.close().closeAllConnections();
    return once(server, 'close');
  });
  return `${url}/metrics`;
}

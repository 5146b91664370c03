import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createAuth } from '../accounts/auth';
import type { Cleanup } from '../cleanup';
import { readLimits, type Limits } from '../limits';
import { watchRequests } from '../operations/watch-requests';
import type { Services } from '../services';
import { createGraphqlHandler, createGraphqlSockets } from './graphql-endpoint';
import { listen } from './listen';
import { requestContexts } from './request-context';
import { HttpError } from './route';
import { allRoutes } from './routes';
import { crossSiteRefusal, isExposed, parsePublicUrl } from './same-origin';
import { sendError } from './send-error';
import { webClient } from './web-client';

/** How long subscribers have to leave when the server stops. */
const LEAVE_MS = 1000;
const GOING_AWAY = 1001;

const SAFE_HEADERS = new Map([
  ['cache-control', 'no-store'],
  ['x-content-type-options', 'nosniff'],
  ['referrer-policy', 'same-origin'],
  [
    'content-security-policy',
    "default-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' data: blob:; frame-ancestors 'none'",
  ],
]);

export interface HttpOptions {
  host: string;
  port?: number;
  publicUrl?: string;
  webRoot: string;
  limits?: Partial<Limits>;
}

/** Serves the API and the web client, and returns the URL. */
export async function serveHttp(
  services: Services,
  cleanup: Cleanup,
  options: HttpOptions,
): Promise<string> {
  const site = { host: options.host, publicUrl: parsePublicUrl(options.publicUrl) };
  const auth = await createAuth(services, site.publicUrl);
  const limits = { ...readLimits(), ...options.limits };
  const contextOf = requestContexts({ ...services, limits, isExposed: isExposed(site) }, auth);
  const graphql = createGraphqlHandler(contextOf, services.log, limits);
  const sockets = createGraphqlSockets(graphql);
  const serveWebClient = webClient(options.webRoot);
  const routes = allRoutes(services, auth, isExposed(site));

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeaders(SAFE_HEADERS);
    const refusal = crossSiteRefusal(request, site);
    if (refusal) throw refusal;
    const url = URL.parse(`http://localhost${request.url}`);
    if (!url) throw new HttpError(400, 'BAD_USER_INPUT', 'The path is not valid.');
    if (url.pathname === '/graphql') return graphql(request, response);

    const method = request.method === 'HEAD' ? 'GET' : request.method;
    for (const route of routes) {
      const parts = route.method === method && route.path.exec(url.pathname)?.slice(1);
      if (parts)
        return route.handle({
          request,
          response,
          url,
          parts,
          getContext: () => contextOf(request),
        });
    }
    if (method === 'GET' && !url.pathname.startsWith('/api/'))
      return serveWebClient(request, response);
    throw new HttpError(404, 'NOT_FOUND', `There is no route ${request.method} ${url.pathname}.`);
  }

  // With no limit on a request's time, since a genome can take an hour to upload.
  const server = createServer(
    { requestTimeout: 0, headersTimeout: 60_000 },
    (request, response) => {
      answer(request, response).catch((error: unknown) => sendError(response, error, services.log));
    },
  );
  server.on('upgrade', (request, socket, head) => {
    if (request.url?.split('?')[0] === '/graphql' && !crossSiteRefusal(request, site)) {
      sockets.handleUpgrade(request, socket, head, (client) =>
        sockets.emit('connection', client, request),
      );
    } else {
      socket.on('error', () => socket.destroy());
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
    }
  });

  const untilAnswered = watchRequests(server, services);
  const url = await listen(server, options.host, options.port);
  cleanup.add(async () => {
    services.draining.abort();
    await untilAnswered();
    sockets.clients.forEach((client) => client.close(GOING_AWAY, 'The server is stopping.'));
    const impatience = setTimeout(() => {
      sockets.clients.forEach((client) => client.terminate());
      server.closeAllConnections();
    }, LEAVE_MS);
    await once(server.close(), 'close');
    clearTimeout(impatience);
  });
  return url;
}

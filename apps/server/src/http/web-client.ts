import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { sendJson } from './route';

/** Serves the built client, and its index.html for the paths of its own router. */
export function webClient(
  webRoot: string,
): (request: IncomingMessage, response: ServerResponse) => void {
  const serve = sirv(webRoot, {
    // Looks on disk for each request, so that a rebuild needs no restart.
    dev: true,
    etag: true,
    gzip: true,
    single: true,
    setHeaders(response, path) {
      const isHashed = path.startsWith('/assets/');
      response.setHeader('cache-control', isHashed ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });
  return (request, response) =>
    serve(request, response, () =>
      sendJson(response, 404, {
        code: 'NOT_FOUND',
        message: existsSync(join(webRoot, 'index.html'))
          ? 'There is no such file.'
          : 'The web client is not built. Run `npm run build`.',
      }),
    );
}

import { InputError, markerQuality, parseSettings } from '@snpfront/core';
import { found, readable } from '../accounts/access';
import { localId } from '../graphql/global-ids';
import type { Exchange, Route } from '../http/route';
import { openSolution } from '../runs/solutions';
import { encodeGenome, encodeRowList } from './genome-format';
import { searchIds } from './search-ids';

/** What an address gives never changes, so one tag serves for all. */
const ETAG = '"1"';

/** Browsers keep the answer but ask again each time, so that lost access takes effect at once. */
async function sendUnchanging(
  { request, response }: Exchange,
  encode: () => Promise<Uint8Array[]> | Uint8Array[],
): Promise<void> {
  const caching = { 'cache-control': 'private, no-cache', etag: ETAG };
  if (request.headers['if-none-match']?.includes(ETAG)) {
    response.writeHead(304, caching).end();
    return;
  }
  const body = Buffer.concat(await encode());
  const content = { 'content-type': 'application/octet-stream', 'content-length': body.length };
  response.writeHead(200, { ...caching, ...content }).end(body);
}

/** Checks access now; the markers are loaded only if the caller has no copy. */
async function openVersion({ parts: [globalId], getContext }: Exchange) {
  const context = await getContext();
  const where = readable.libraryVersion(localId('LibraryVersion', globalId), context);
  const { id } = found(await context.db.libraryVersion.findFirst({ where }), 'library');
  return () => context.loadLibrary(id);
}

function qualitySettings(parameters: URLSearchParams) {
  const boost = parameters.get('codingBoost');
  return parseSettings({
    quality: parameters.get('quality'),
    weighByDesignScore: parameters.get('weighByDesignScore') === 'true',
    codingBoost: boost === null ? null : Number(boost),
  });
}

export const genomeRoutes: Route[] = [
  {
    method: 'GET',
    path: /^\/api\/library-versions\/([^/]+)\/genome\/v1$/,
    async handle(exchange) {
      const load = await openVersion(exchange);
      const given = qualitySettings(exchange.url.searchParams);
      await sendUnchanging(exchange, async () => {
        const library = await load();
        const quality = given.quality ?? (library.quality ? 'column' : 'equal');
        const settings = { ...given, quality };
        return encodeGenome(library, (row) => markerQuality(library, settings, row));
      });
    },
  },
  {
    method: 'GET',
    path: /^\/api\/library-versions\/([^/]+)\/rows\/v1$/,
    async handle(exchange) {
      const load = await openVersion(exchange);
      const { searchParams } = exchange.url;
      const name = searchParams.get('name');
      const text = name ?? searchParams.get('nameContains');
      if (!text) throw new InputError('Give ?name= or ?nameContains=, with the text to look for.');
      await sendUnchanging(exchange, async () =>
        encodeRowList(await searchIds((await load()).id, text, name !== null)),
      );
    },
  },
  {
    method: 'GET',
    path: /^\/api\/solutions\/([^/]+)\/rows\/v1$/,
    async handle(exchange) {
      const id = localId('Solution', exchange.parts[0]);
      const { rows } = await openSolution(await exchange.getContext(), id);
      await sendUnchanging(exchange, () => encodeRowList(rows));
    },
  },
];

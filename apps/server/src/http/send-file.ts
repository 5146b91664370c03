import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import contentDisposition from 'content-disposition';

/** Even if a browser shows a report or a chart, it runs nothing and has no origin. */
const INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'";

export interface OutgoingFile {
  name: string;
  mediaType: string;
  content: Readable;
}

/** A user's name for something, as the start of a file's name. */
export function fileStem(name: string): string {
  const words = name.replace(/(\.[a-z]{2,4})+$/i, '').match(/[\p{L}\p{N}]+/gu) ?? ['panel'];
  return [...words.join('-')].slice(0, 60).join('');
}

export async function sendFile(response: ServerResponse, file: OutgoingFile): Promise<void> {
  const { name, mediaType, content } = file;
  // A fault before the first byte can still be answered as one.
  await once(content, 'readable');
  response.writeHead(200, {
    'content-type': mediaType.startsWith('text/') ? `${mediaType}; charset=utf-8` : mediaType,
    'content-disposition': contentDisposition(name),
    'content-security-policy': INERT,
  });
  await pipeline(content, response);
}

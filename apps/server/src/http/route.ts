import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Context } from '../services';

const SMALL_BODY_BYTES = 16_384;

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  url: URL;
  /** What the groups of the route's path matched. */
  parts: string[];
  getContext(): Promise<Context>;
}

export interface Route {
  method: 'GET' | 'POST';
  path: RegExp;
  handle(exchange: Exchange): Promise<void>;
}

export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export function sendJson(response: ServerResponse, status: number, value: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
}

export async function readSmallBody(request: IncomingMessage): Promise<string> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of request as AsyncIterable<Buffer>) {
    length += piece.length;
    if (length <= SMALL_BODY_BYTES) pieces.push(piece);
  }
  if (length > SMALL_BODY_BYTES) throw new HttpError(413, 'TOO_LARGE', 'The request is too large.');
  return Buffer.concat(pieces).toString();
}

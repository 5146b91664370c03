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

export async function readSmallBody(
  request: IncomingMessage,
  mostBytes = SMALL_BODY_BYTES,
): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of request as AsyncIterable<Buffer>) {
    length += piece.length;
    if (length <= mostBytes) pieces.push(piece);
  }
  if (length > mostBytes)
    throw new HttpError(
      413,
      'TOO_LARGE',
      `The request is too large; it may hold ${mostBytes} bytes.`,
    );
  return Buffer.concat(pieces);
}

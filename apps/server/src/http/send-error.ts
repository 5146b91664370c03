import type { ServerResponse } from 'node:http';
import { InputError } from '@snpfront/core';
import type { Logger } from 'pino';
import { AccessError } from '../accounts/access';
import { LimitError } from '../refusals';
import { HttpError, sendJson } from './route';

const ACCESS_STATUS = { UNAUTHENTICATED: 401, FORBIDDEN: 403, NOT_FOUND: 404, RATE_LIMITED: 429 };

function expected(error: unknown): HttpError | null {
  if (error instanceof HttpError) return error;
  if (error instanceof LimitError) return new HttpError(413, 'TOO_LARGE', error.message);
  if (error instanceof InputError) return new HttpError(400, 'BAD_USER_INPUT', error.message);
  if (!(error instanceof AccessError)) return null;
  return new HttpError(ACCESS_STATUS[error.code], error.code, error.message);
}

export function sendError(response: ServerResponse, error: unknown, log: Logger): void {
  const known = expected(error);
  const hasClientLeft = response.socket?.destroyed ?? true;
  if (!known && !hasClientLeft) log.error({ err: error }, 'A request failed.');
  if (response.headersSent || hasClientLeft) {
    response.destroy();
    return;
  }
  const { status, code, message } =
    known ?? new HttpError(500, 'INTERNAL_SERVER_ERROR', "Unexpected error. See the server's log.");
  // Discards what is left of a refused body, so that its sender gets to read the answer.
  response.req.resume();
  sendJson(response, status, { code, message });
}

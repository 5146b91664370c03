import { UNREACHABLE } from '@snpfront/api-client';
import { InputError } from '@snpfront/core';

/** Reads a route's answer. A refusal throws an InputError with the server's own words. */
function readAnswer(request: XMLHttpRequest): unknown {
  const body: unknown = request.response;
  if (request.status >= 200 && request.status < 300) return body;
  if (request.status === 0) throw new InputError(UNREACHABLE);
  const hasMessage = typeof body === 'object' && body !== null && 'message' in body;
  throw new InputError(
    hasMessage ? String(body.message) : `The server answered with status ${request.status}.`,
  );
}

/** Posts a file's bytes, or anything else as JSON. Not fetch, which reports no upload progress. */
export async function post(
  path: string,
  body: File | object,
  { signal, onProgress }: { signal?: AbortSignal; onProgress?(bytesSent: number): void } = {},
): Promise<unknown> {
  const request = new XMLHttpRequest();
  const isFile = body instanceof File;
  request.open('POST', path);
  request.responseType = 'json';
  request.setRequestHeader(
    'content-type',
    isFile ? 'application/octet-stream' : 'application/json',
  );
  request.upload.onprogress = ({ loaded }) => onProgress?.(loaded);
  signal?.addEventListener('abort', () => request.abort());
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(isFile ? body : JSON.stringify(body));
  });
  return readAnswer(request);
}

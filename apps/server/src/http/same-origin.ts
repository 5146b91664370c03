import type { IncomingMessage } from 'node:http';
import { InputError } from '@snpfront/core';
import { HttpError } from './route';

export interface Site {
  /** The address that the server listens on. */
  host: string;
  publicUrl: URL | null;
}

function isLoopback(hostname: string): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|::1|\[::1\])$/.test(hostname);
}

/** A proxy can expose a server that listens only on loopback. */
export function isExposed({ host, publicUrl }: Site): boolean {
  return !isLoopback(host) || (publicUrl !== null && !isLoopback(publicUrl.hostname));
}

export function parsePublicUrl(text: string | undefined): URL | null {
  if (!text) return null;
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.pathname === '/') return url;
  throw new InputError(
    `The public URL is "${text}". Give one with no path, such as https://snpfront.example.org.`,
  );
}

/**
 * Why a request is refused as coming from another site, or null if it may pass.
 * SameSite cookies are not enough: to a browser, every port of localhost is one site.
 */
export function crossSiteRefusal({ headers }: IncomingMessage, site: Site): HttpError | null {
  const target = URL.parse(`http://${headers.host}`);
  // A foreign name that resolves to loopback would otherwise pass as our own origin.
  const isOurName =
    target !== null &&
    (!isLoopback(site.host) ||
      isLoopback(target.hostname) ||
      target.hostname === site.publicUrl?.hostname);
  if (!isOurName) {
    return new HttpError(
      403,
      'UNKNOWN_HOST',
      'This server answers only as localhost. To reach it by another name, start it with --public-url.',
    );
  }
  const { origin } = headers;
  if (origin === undefined || origin === site.publicUrl?.origin) return null;
  if (URL.parse(origin)?.host === target.host) return null;
  return new HttpError(403, 'CROSS_SITE', 'Requests from pages of other sites are refused.');
}

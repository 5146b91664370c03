import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Chromium's path, or undefined after saying that the browser tests are skipped. */
export function findChromium() {
  const named = process.env.SNPFRONT_CHROMIUM;
  if (named && !existsSync(named))
    throw new Error(`SNPFRONT_CHROMIUM names ${named}, which does not exist.`);
  const found =
    named ||
    (process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((directory) => NAMES.map((name) => join(directory, name)))
      .find((path) => existsSync(path));
  if (found) return found;

  const absence = 'Chromium was not found. Put it on PATH, or set SNPFRONT_CHROMIUM to its path.';
  if (process.env.SNPFRONT_REQUIRE_BROWSER === '1') throw new Error(absence);
  // Not console.warn: vitest drops the console output of a file whose tests are all skipped.
  process.stderr.write(`\nSkipped the browser tests. ${absence}\n`);
  return undefined;
}

export function launchBrowser(executablePath?: string) {
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

/** A page with its own cookies, and a record of what it logged, requested and received. */
export async function openPage(browser: Browser, baseURL: string) {
  const context = await browser.newContext({ baseURL, viewport: { width: 1360, height: 900 } });
  const page = await context.newPage();
  page.setDefaultTimeout(45_000);
  const seen = { errors: [] as string[], origins: new Set<string>(), frames: [] as string[] };
  page.on('console', (message) => {
    if (message.type() === 'error') seen.errors.push(message.text());
  });
  page.on('pageerror', (error) => seen.errors.push(String(error)));
  page.on('request', (request) => seen.origins.add(new URL(request.url()).origin));
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => seen.frames.push(String(payload))),
  );
  return { page, seen };
}

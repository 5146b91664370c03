import { startEmbeddedPostgres } from '@snpfront/database';
import { chromium, type Browser, type Page } from 'playwright-core';
import type { Figure } from '../suite';
import { Client } from './client';
import { startProcess } from './processes';

/** Measures with a new server, its first account and Chromium, and stops them all afterwards. */
export async function* withBrowser(
  dataDir: string,
  figures: (client: Client, browser: Browser) => AsyncIterable<Figure>,
): AsyncGenerator<Figure> {
  const stops: (() => Promise<unknown>)[] = [];
  try {
    const postgres = await startEmbeddedPostgres(dataDir);
    stops.unshift(postgres.stop);
    const server = await startProcess(postgres.url, ['serve', '--port', '0']);
    stops.unshift(server.stop);
    const executablePath = process.env.SNPFRONT_CHROMIUM ?? '/usr/bin/chromium';
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu'] });
    stops.unshift(() => browser.close());
    const client = new Client(server.url);
    await client.signUp();
    yield* figures(client, browser);
  } finally {
    for (const stop of stops) await stop();
  }
}

export async function signedInPage(browser: Browser, { url, cookie }: Client): Promise<Page> {
  const page = await browser.newPage({ baseURL: url, viewport: { width: 1360, height: 900 } });
  const [name, value] = cookie.split('=');
  await page.context().addCookies([{ name, value, url }]);
  page.setDefaultTimeout(120_000);
  return page;
}

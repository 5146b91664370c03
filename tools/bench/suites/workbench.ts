import { formatNumber } from '@snpfront/core';
import type { Page } from 'playwright-core';
import { percentile } from '../service/client';
import { signedInPage, withBrowser } from '../service/with-browser';
import { simulatedSites } from '../simulate';
import { ratio, type Figure, type Suite } from '../suite';

const FRAMES = 120;

// Scripts for the page are text, since tools/ is not typed or compiled for a browser.
/** Reading a pixel back makes the browser finish drawing, so that the time includes it. */
const FINISH = `document.querySelector('[role=application]').getContext('2d').getImageData(0, 0, 1, 1)`;

/** The milliseconds of work for each pan: the key's handlers, the page's update and the drawing. */
const TIME_PANS = `(async () => {
  const canvas = document.querySelector('[role=application]');
  const times = [];
  for (let i = 0; i < ${FRAMES}; i++) {
    let frameBegan = 0;
    requestAnimationFrame(() => (frameBegan = performance.now()));
    const began = performance.now();
    const key = i % 4 < 2 ? 'ArrowRight' : 'ArrowLeft';
    canvas.dispatchEvent(new KeyboardEvent('keydown', { key }));
    await null;
    const update = performance.now() - began;
    await new Promise(requestAnimationFrame);
    ${FINISH};
    times.push(update + performance.now() - frameBegan);
  }
  return times;
})()`;

/** The baseline: one tick for every marker, with no summaries and nothing else. */
const timeEveryTick = (count: number) => `(() => {
  const canvas = document.querySelector('[role=application]');
  const context = canvas.getContext('2d');
  const began = performance.now();
  for (let i = 0; i < ${count}; i++) context.fillRect((i * canvas.width) / ${count}, 60, 1, 40);
  ${FINISH};
  return performance.now() - began;
})()`;

const SCRIPT_SIZES = `performance.getEntriesByType('resource')
  .filter(({ name }) => name.endsWith('.js'))
  .map((script) => [script.encodedBodySize, script.decodedBodySize])`;

async function firstPageScript(page: Page): Promise<Figure> {
  await page.goto('/');
  await page.getByRole('button', { name: 'Run the example' }).waitFor();
  const sizes = await page.evaluate<number[][]>(SCRIPT_SIZES);
  const [gzipped, plain] = [0, 1].map((i) => sizes.reduce((sum, size) => sum + size[i], 0) / 1000);
  return {
    name: 'Script of the first page, signed in',
    measured: `${Math.round(gzipped)} kB as sent, gzipped; ${Math.round(plain)} kB as built`,
    target: { text: 'under 300 kB', met: gzipped < 300 },
  };
}

async function* panning(page: Page, markers: number): AsyncIterable<Figure> {
  const location = page.getByLabel('Location', { exact: true });
  const views = {
    'half the genome': 'chr1:1..chr10:1Mb',
    'one contig': 'chr2',
    'single markers': 'chr2:1Mb-2Mb',
  };
  for (const [name, text] of Object.entries(views)) {
    await location.fill(text);
    await location.press('Enter');
    const times = await page.evaluate<number[]>(TIME_PANS);
    const [median, slow] = [0.5, 0.95].map((share) => percentile(times, share));
    yield {
      name: `Frame while panning ${name}`,
      measured: `median ${formatNumber(median, 1)} ms, 95th percentile ${formatNumber(slow, 1)} ms`,
      target: { text: 'median under 16 ms', met: median < 16 },
    };
    if (text !== views['half the genome']) continue;
    const baseline = await page.evaluate<number>(timeEveryTick(markers / 2));
    yield {
      name: 'Baseline: a tick for each marker of that view',
      measured: `${formatNumber(baseline, 0)} ms, ${ratio(baseline / median)}`,
    };
  }
}

export const workbench: Suite = {
  name: 'workbench',
  title: 'The workbench, in Chromium without a GPU',
  run: (context) =>
    withBrowser(context.scratch('workbench-database'), async function* (client, browser) {
      const page = await signedInPage(browser, client);
      yield await firstPageScript(page);

      const [markers, chosen] = context.quick ? [100_000, 5000] : [1_000_000, 50_000];
      const libraryId = await client.importFile(simulatedSites(context, markers));
      const runId = await client.startRun(libraryId, { markers: chosen, quality: 'maf' });
      await client.until(runId, 'Run', 'SUCCEEDED');
      const began = performance.now();
      await page.goto(`/runs/${runId}`);
      await page.getByRole('list', { name: 'Worst gaps' }).waitFor();
      yield {
        name: `Opening a run: ${formatNumber(markers)} markers, ${formatNumber(chosen)} chosen, three solutions stacked`,
        measured: `${formatNumber(performance.now() - began, 0)} ms`,
      };
      yield* panning(page, markers);
    }),
};

import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';

export const OWNER = { name: 'Owner', email: 'owner@example.org', password: 'a long password' };

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const heading = (page: Page, name: string) =>
  page.getByRole('heading', { name, exact: true });
export const status = (page: Page, text: string) =>
  page.getByRole('status').getByText(text, { exact: true });
export const meaning = (page: Page) => page.getByTestId('meaning');
export const frontChart = (page: Page) => page.getByRole('img', { name: /^Front of/ });

export async function createFirstAccount(page: Page) {
  await field(page, 'Name').fill(OWNER.name);
  await field(page, 'Email').fill(OWNER.email);
  await field(page, 'Password').fill(OWNER.password);
  await button(page, 'Create account').click();
  await heading(page, 'Libraries').waitFor();
}

export async function signIn(page: Page, password = OWNER.password) {
  await field(page, 'Email').fill(OWNER.email);
  await field(page, 'Password').fill(password);
  await button(page, 'Sign in').click();
}

/** Through the file picker; by default, that of the libraries page. */
export async function chooseFile(
  page: Page,
  file: string | { name: string; mimeType: string; buffer: Buffer },
  buttonName = 'Choose files',
) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, buttonName).click(),
  ]);
  await chooser.setFiles(file);
}

/** From the libraries page, by drag and drop. */
export async function dropFile(page: Page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.getByText('Drop a marker file here').dispatchEvent('drop', { dataTransfer });
}

/** Fills fields of the run form by label, within a folded group where one is named. */
export async function fillSettings(page: Page, values: Record<string, string>, group?: string) {
  if (group) await page.getByRole('button', { name: new RegExp(`^${group}`) }).click();
  for (const [label, value] of Object.entries(values)) {
    const control = field(page, label);
    const isSelect = await control.evaluate((element) => element.tagName === 'SELECT');
    await (isSelect ? control.selectOption(value) : control.fill(value));
  }
}

export async function askForMarkers(page: Page, count: string) {
  await page.getByRole('radio', { name: 'A number of assays' }).click();
  await field(page, 'Markers').fill(count);
}

/** The text of the file that `click` downloads. */
export async function downloaded(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return readFile(await download.path(), 'utf8');
}

export const downloadCsv = (page: Page) =>
  downloaded(page, () => link(page, 'Download CSV').click());

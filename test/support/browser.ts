import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const executablePath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** Skipped on a machine without Chromium, except in CI, where its tests then fail. */
export const describeWithBrowser = executablePath || process.env.CI === 'true' ? describe : describe.skip;

let browser;
afterAll(() => browser?.close());

/** Opens a file with the network off. `problems` fills with each error, warning, dialog and request. */
export async function openInBrowser(path) {
  if (!executablePath) throw new Error('No Chromium was found. Install it, or name it in CHROMIUM_PATH');
  browser ??= await chromium.launch({ executablePath });
  const page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(20_000);
  const url = pathToFileURL(path).href;
  const problems: string[] = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('dialog', (dialog) => problems.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('request', (request) => {
    if (request.url() !== url && !/^(data|blob):/.test(request.url())) problems.push(request.url());
  });
  await page.goto(url);
  return { page, problems };
}

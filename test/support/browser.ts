import { existsSync, readFileSync } from 'node:fs';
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

/** With the network off. `problems` fills with each error, warning, dialog and request. */
async function openInBrowser(path, width, hasTouch) {
  if (!executablePath) throw new Error('No Chromium was found. Install it, or name it in CHROMIUM_PATH');
  browser ??= await chromium.launch({ executablePath });
  const page = await browser.newPage({ offline: true, viewport: { width, height: 900 }, hasTouch });
  page.setDefaultTimeout(20_000);
  const url = pathToFileURL(path).href;
  const problems: string[] = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('dialog', (dialog) => problems.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('request', (request) => {
    if (request.url().split('#')[0] !== url && !/^(data|blob):/.test(request.url()))
      problems.push(request.url());
  });
  await page.goto(url);
  return { page, problems };
}

/** Opens a page of dropspec's, and gives what a user can do on it. A narrow window is a phone's, and is tapped. */
export async function openReport(path, width = 1300) {
  const hasTouch = width < 500;
  const { page, problems } = await openInBrowser(path, width, hasTouch);
  const drawn = () =>
    page.waitForFunction(() => document.querySelector('h1') && !document.querySelector('[aria-busy=true]'));
  await drawn();

  /** A place on the first picture, as shares of its size. It is scrolled into the window. */
  async function pointAt(across, down): Promise<[number, number]> {
    const marks = page.locator('.drawing .marks').first();
    await marks.evaluate((picture, share) => {
      const { top, height } = picture.getBoundingClientRect();
      scrollBy(0, top + share * height - innerHeight / 2);
      // The page hides its readout when it hears of the scrolling, which is at the next frame.
      return new Promise(requestAnimationFrame);
    }, down);
    const box = await marks.boundingBox();
    return [box.x + across * box.width, box.y + down * box.height];
  }
  const readout = () => page.locator('.tooltip').evaluate((tip) => (tip.hidden ? '' : tip.textContent));
  async function click(across, down) {
    const point = await pointAt(across, down);
    await (hasTouch ? page.touchscreen.tap(...point) : page.mouse.click(...point));
    await drawn();
    return readout();
  }
  return {
    page,
    problems,
    drawn,
    click,
    async hover(across, down) {
      if (hasTouch) return click(across, down);
      await page.mouse.move(...(await pointAt(across, down)));
      return readout();
    },
    curves: () =>
      page.locator('.mark-line path').evaluateAll((paths) => paths.map((one) => one.getAttribute('d'))),
    text: (figure = 0) => page.locator('figure').nth(figure).innerText(),
    tab: (name) => page.getByRole('tab', { name }).click().then(drawn),
    choose: (name, option) =>
      page.getByRole('combobox', { name, exact: true }).selectOption(option).then(drawn),
    slide: (name, index) => page.getByRole('slider', { name, exact: true }).fill(String(index)).then(drawn),
    reload: () => page.reload().then(drawn),
    async save(button) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: button }).first().click(),
      ]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}

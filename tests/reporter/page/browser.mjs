import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { findBrowser } from '../../../examples/browsers/find-browser.mjs';
import { forPage } from '../../../reporter/output/html.ts';
import { cli } from '../cli.mjs';

const executablePath = findBrowser();
export const hasBrowser = Boolean(executablePath) || process.env.EACH_HOOKS_REQUIRE_BROWSER === '1';
if (!hasBrowser) {
  process.stderr.write(
    'Left out the tests of the report page: found no Chromium. Set CHROME_BIN to run them.\n',
  );
}

export const DESKTOP = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 667 };

/** Returns `open(tables, options)`. All tests use one tab, as a new one costs more than most of them. */
export function useBrowser() {
  let browser, page, folder, around;
  let opened = 0;
  const surprises = [];

  beforeAll(async () => {
    if (!executablePath) throw new Error('EACH_HOOKS_REQUIRE_BROWSER is set, but there is no Chromium.');
    // The built command writes the page once. Each test then puts its own report in it.
    folder = mkdtempSync(join(tmpdir(), 'each-hooks-test-'));
    writeFileSync(join(folder, 'empty.json'), '{ "version": 1, "tables": [] }');
    cli(folder, ['merge', 'empty.json', '--out', '.']);
    around = readFileSync(join(folder, 'index.html'), 'utf8').split(/(?<=id="report">).*?(?=<\/script>)/);
    mkdirSync(join(folder, 'attachments'), { recursive: true });

    browser = await chromium.launch({ executablePath });
    page = await browser.newPage({ offline: true, permissions: ['clipboard-read', 'clipboard-write'] });
    const own = /^file:.*(\/(page-\d+|index)\.html|\/attachments\/\w+\.png)$/;
    page.on('request', (request) => own.test(request.url()) || surprises.push(request.url()));
    page.on('pageerror', (error) => surprises.push(error.message));
    page.on('console', (message) => surprises.push(message.text()));
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  /** Every test also checks that the page needs no file but its attachments, and logs only what is `logged`. */
  return async function open(tables, options = {}) {
    const { run, files = {}, hash = '', viewport = DESKTOP, colorScheme = 'light', logged = [] } = options;
    const path = join(folder, `page-${opened++}.html`);
    writeFileSync(path, around.join(forPage(JSON.stringify({ version: 1, ...run, tables }))));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    onTestFinished(() => expect(surprises.splice(0)).toEqual(logged));
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.goto(pathToFileURL(path).href + hash);
    return page;
  };
}

export const texts = (scope, selector) => scope.locator(selector).allTextContents();
export const titles = (scope) => texts(scope, 'td.title');
export const chips = (page) => texts(page, '.chosen button');
export const button = (scope, name) => scope.getByRole('button', { name });
export const radio = (page, name) => page.getByRole('radio', { name });
export const chosenOf = (list) => list.evaluate(({ selectedOptions }) => selectedOptions[0].text);

export const gridOf = (scope) =>
  scope
    .locator('.grid tr')
    .evaluateAll((lines) => lines.map(({ cells }) => [...cells].map((cell) => cell.textContent)));

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Clicks a button that copies, and returns what is then on the clipboard. */
export async function copied(page, target) {
  await page.evaluate("navigator.clipboard.writeText('')");
  await target.click();
  const read = () => page.evaluate('navigator.clipboard.readText()');
  await expect.poll(read, { timeout: 60_000 }).not.toBe('');
  return read();
}

/** Back is handled after the navigation that Playwright waits for. */
export async function back(page) {
  await page.evaluate(
    "new Promise((done) => { addEventListener('hashchange', () => done(), { once: true }); history.back(); })",
  );
}

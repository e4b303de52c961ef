import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findBrowser } from '../../examples/browsers/find-browser.mjs';
import { cli, row, scratch, table } from './cli.mjs';

const executablePath = findBrowser();
const isRequired = process.env.EACH_HOOKS_REQUIRE_BROWSER === '1';
if (!executablePath && !isRequired) {
  process.stderr.write(
    'Left out the tests of the report page: found no Chromium. Set CHROME_BIN to run them.\n',
  );
}

const platforms = ['web', 'android', 'ios'];
const logins = Array.from({ length: 9 }, (_, index) => {
  const args = { platform: platforms[index % 3], version: 16 + Math.floor(index / 3) };
  if (index === 0) return row(index, args, undefined, { status: 'skipped', skipReason: 'no such device' });
  return row(index, args, args.platform === 'ios' && `Error: denied ${index}\n    at a.test.js:3:1`);
});
const ordinary = [
  table('adds', [row(0, { n: 1 }), row(1, { n: 2 })]),
  table('logs in on %s', logins),
  table('rounds', [row(0, { n: 1 }), row(1, { n: 2 }, 'Error: off by one')]),
];

describe.runIf(executablePath || isRequired)('the page, in Chromium', () => {
  let browser;
  beforeAll(async () => {
    if (!executablePath) throw new Error('EACH_HOOKS_REQUIRE_BROWSER is set, but there is no Chromium.');
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  /** Every test also checks that the page needs no other file and logs no error. */
  async function open(tables, { unfinished, ...options } = {}) {
    const folder = scratch({ 'report.json': { version: 1, tables, unfinished } });
    cli(folder, ['merge', 'report.json', '--out', '.']);
    rmSync(join(folder, 'report.json'));
    const url = pathToFileURL(join(folder, 'index.html')).href;

    const page = await browser.newPage({ offline: true, ...options });
    const surprises = [];
    page.on('request', (request) => request.url() === url || surprises.push(request.url()));
    page.on('pageerror', (error) => surprises.push(error.message));
    page.on('console', (message) => surprises.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(surprises).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  const texts = (scope, selector) => scope.locator(selector).allTextContents();
  const titles = (scope) => texts(scope, 'td.title');

  it('shows a table per test, a column per name, and failures first with their errors', async () => {
    const page = await open(ordinary, { unfinished: ['crashed.test.js'] });
    const first = page.locator('.table').first();

    expect(await texts(page, 'h2')).toEqual(['logs in on %s', 'rounds', 'adds']);
    expect(await texts(first, '.rows th')).toEqual(['Status', 'Row', 'platform', 'version', 'Test', 'Time']);
    expect((await titles(first)).slice(0, 5)).toEqual([
      'row 2',
      'row 5',
      'row 8',
      'row 0no such device',
      'row 1',
    ]);
    expect(await texts(first, '.rows tbody:first-of-type .value')).toEqual(['ios', '16']);
    expect(await first.locator('.error').first().innerText()).toMatch(/Error: denied 2\s+at a.test.js:3:1/);
    expect(await texts(page, '.finding .text')).toEqual(['platform = ios: 3 of 3 failed; others: 0 of 5']);
    expect(await page.locator('.unfinished').innerText()).toContain('crashed.test.js');
  });

  it('filters by status, by value and by text', async () => {
    const page = await open(ordinary);

    await page.getByRole('radio', { name: 'failed 4' }).check();
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8', 'row 1']);
    await page.getByRole('radio', { name: 'all' }).check();

    await page.getByRole('button', { name: '17', exact: true }).first().click();
    expect(await titles(page)).toEqual(['row 5', 'row 3', 'row 4']);
    await page.getByRole('button', { name: 'Show these rows' }).click();
    expect(await titles(page)).toEqual(['row 5']);
    await page.getByRole('button', { name: 'Remove filter version = 17' }).click();
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8']);

    await page.getByRole('searchbox').fill('DENIED 5');
    expect(await titles(page)).toEqual(['row 5']);
    await page.getByRole('searchbox').fill('nowhere');
    expect(await page.locator('main').innerText()).toBe('No row matches these filters.');
  });

  it('works by keyboard alone', async () => {
    const page = await open(ordinary);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };

    await press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(await titles(page)).toEqual(['row 0no such device']);
    await press('ArrowRight', 'Tab', 'ArrowDown', 'Tab', 'ArrowDown');
    expect(await texts(page, '.chosen button')).toEqual(['version = 16 ×']);
    expect(await titles(page)).toEqual(['row 2', 'row 0no such device', 'row 1']);

    // Past the search box to the chosen value; removing it leaves the focus in the search box.
    await press('Tab', 'Tab', 'Enter', 'Tab', 'Enter');
    expect(await page.getByText('row 5').isVisible()).toBe(false);
    // Past the next table and its rows, which scroll.
    await press('Tab', 'Tab', 'Tab', 'Enter');
    await page.getByRole('table', { name: 'adds' }).waitFor();
    expect(await texts(page, '.table[open] h2')).toEqual(['rounds', 'adds']);
  });

  it.each(['light', 'dark'])('is %s when the system is, with readable text', async (colorScheme) => {
    const page = await open(ordinary, { colorScheme });
    const { brightness, contrasts } = await page.evaluate(() => {
      const { document, getComputedStyle } = globalThis;
      const luminance = (color) =>
        color
          .match(/\d+/g)
          .slice(0, 3)
          .map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4)
          .reduce((sum, channel, index) => sum + channel * [0.2126, 0.7152, 0.0722][index], 0.05);
      const behind = (node) => {
        const color = getComputedStyle(node).backgroundColor;
        return color.endsWith(', 0)') ? behind(node.parentElement) : luminance(color);
      };
      const ratios = [...document.querySelectorAll('body :not(option, script, noscript, :empty)')].map(
        (node) => luminance(getComputedStyle(node).color) / behind(node),
      );
      return {
        brightness: behind(document.body),
        contrasts: ratios.map((ratio) => Math.max(ratio, 1 / ratio)),
      };
    });
    expect(brightness > 0.5 ? 'light' : 'dark').toBe(colorScheme);
    expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(4.5);
  });

  it('keeps titles, names, values and errors as text', async () => {
    const markup = `</script><!--<script><img src=x onerror="document.title='run'"><b>$&</b>`;
    const rows = Array.from({ length: 10 }, (_, index) =>
      row(index, { [markup]: index < 5 ? markup : 'ok', constructor: 1 }, index < 5 && markup, {
        title: markup,
      }),
    );
    delete rows[9].args.constructor;
    const page = await open([table(markup, rows, { file: markup })]);

    expect(await page.locator('img, b').count()).toBe(0);
    for (const selector of ['h2', '.location', 'th.name', 'td.title', '.value', '.error', '.finding']) {
      expect(await page.locator(selector).first().textContent()).toContain(markup);
    }
    expect(await texts(page, 'tbody:last-of-type .value')).toEqual(['ok', '']);
  });

  it('shows 10,000 rows a page at a time, and filters all of them', async () => {
    const rows = Array.from({ length: 10_000 }, (_, id) => row(id, { id }, id === 9000 && 'Error: late'));
    const page = await open([table('many', rows)]);

    expect((await titles(page)).slice(0, 2)).toEqual(['row 9000', 'row 0']);
    await page.getByRole('button', { name: 'Show more rows (9975 left)' }).click();
    expect(await page.locator('tbody').count()).toBe(525);
    await page.getByRole('searchbox').fill('9876');
    expect(await titles(page)).toEqual(['row 9876']);
  });

  it('explains an empty report', async () => {
    const page = await open([]);
    expect(await page.locator('main').innerText()).toContain('This run had no tables.');
  });
});

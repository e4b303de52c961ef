import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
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

// The cause lies in the last two names, so a grid of the first two would not show it.
const matrix = table(
  'renders',
  Array.from({ length: 54 }, (_, index) => {
    const args = {
      user: ['guest', 'admin'][index % 2],
      size: [100, 9, 20][Math.floor(index / 2) % 3],
      browser: ['chromium', 'firefox', 'webkit'][Math.floor(index / 6) % 3],
      locale: ['en', 'de', 'ar'][Math.floor(index / 18)],
    };
    const fails = args.browser === 'webkit' && args.locale === 'ar';
    const error = `Error: ${'an_unbroken_word_'.repeat(9)} THE END\n\n${'- a long line of a diff '.repeat(30)}\n    at a.test.js:3:1`;
    return row(index, args, fails && error, { flaky: index === 1 || undefined });
  }),
);
const redRun = {
  startedAt: '2026-01-02T03:04:05.000Z',
  result: 'failed',
  errors: [{ file: 'db.test.js', path: ['schema'], text: 'Error: could not drop it\n    at db.test.js:2:9' }],
  files: [
    {
      file: 'db.test.js',
      state: 'finished',
      startedAt: '2026-01-02T03:04:05.000Z',
      otherTests: { failed: 0, passed: 7, skipped: 0 },
    },
  ],
};

describe.runIf(executablePath || isRequired)('the page, in Chromium', () => {
  let browser;
  beforeAll(async () => {
    if (!executablePath) throw new Error('EACH_HOOKS_REQUIRE_BROWSER is set, but there is no Chromium.');
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  /** Every test also checks that the page needs no other file and logs no error. */
  async function open(tables, { run, ...options } = {}) {
    const folder = scratch({ 'report.json': { version: 1, ...run, tables } });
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
    const page = await open(ordinary, { run: { unfinished: ['crashed.test.js'] } });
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
    expect(await texts(page, '.finding .text')).toEqual([
      'platform = ios: 3 of 3 failed; others: 0 of 5 (a weak hint: with so few rows it may be chance)',
    ]);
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

  it('is red when the run was, although every row passed', async () => {
    const page = await open([ordinary[0]], { run: redRun });
    expect(await page.title()).toBe('Run failed · Test tables');
    expect(await page.locator('header').innerText()).toMatch(
      /Run failed[^]*7 tests outside tables \(7 passed\) · started 2026-01-02 03:04:05 UTC/,
    );
    expect(await page.getByRole('region', { name: '1 error outside rows' }).innerText()).toMatch(
      /db.test.js › schema\s+Error: could not drop it\s+at db.test.js:2:9/,
    );
  });

  const gridOf = (page) =>
    page
      .locator('.grid tr')
      .evaluateAll((lines) => lines.map(({ cells }) => [...cells].map((cell) => cell.textContent)));

  it('shows a grid by the names of the finding, readable without colour, whose axes can be changed', async () => {
    const page = await open([matrix, ordinary[0]]);
    expect(await gridOf(page)).toEqual([
      ['', 'en', 'de', 'ar'],
      ['chromium', '✓ 6', '✓ 6', '✓ 6'],
      ['firefox', '✓ 6', '✓ 6', '✓ 6'],
      ['webkit', '✓ 6', '✓ 6', '✕ 6/6'],
    ]);

    await page.getByLabel('Across').selectOption('size');
    expect((await gridOf(page)).filter((_, at) => at % 3 === 0)).toEqual([
      ['', '9', '20', '100'],
      ['webkit', '✕ 2/6', '✕ 2/6', '✕ 2/6'],
    ]);
    await page.getByLabel('Down').selectOption('size');
    expect((await gridOf(page))[0]).toEqual(['', 'chromium', 'firefox', 'webkit']);
  });

  it('shows no grid where no two names span the table', async () => {
    const pairs = Array.from({ length: 6 }, (_, n) => row(n, { input: n, expected: n * 2 }, n === 1 && 'no'));
    expect(await gridOf(await open([table('doubles', pairs), ordinary[2]]))).toEqual([]);
  });

  it('filters the rows by a cell of the grid, with the mouse or the keyboard', async () => {
    const page = await open([matrix]);
    await page.getByRole('button', { name: 'browser = webkit, locale = ar: 6 failed' }).click();
    expect(await titles(page)).toEqual([48, 49, 50, 51, 52, 53].map((index) => `row ${index}`));

    for (const key of ['ArrowUp', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    expect(await texts(page, '.chosen button')).toEqual(['browser = firefox ×', 'locale = de ×']);
    await page.keyboard.press('Enter');
    expect(await texts(page, '.chosen button')).toEqual([]);
  });

  it('marks a flaky row, and filters for it', async () => {
    const page = await open([matrix]);
    await page.getByRole('radio', { name: 'flaky 1' }).check();
    expect(await titles(page)).toEqual(['row 1']);
    expect(await texts(page, 'td.status')).toEqual(['✓passed flaky']);
  });

  it('keeps its filters and axes in the URL', async () => {
    const page = await open([matrix]);
    await page.getByRole('button', { name: 'Show these rows' }).click();
    await page.getByRole('radio', { name: 'failed' }).check();
    await page.getByRole('searchbox').fill('admin 20');
    await page.getByLabel('Across').selectOption('user');
    const grid = await gridOf(page);

    await page.reload();
    expect(await titles(page)).toEqual(['row 53']);
    expect(await gridOf(page)).toEqual(grid);
    expect(await page.getByRole('searchbox').inputValue()).toBe('admin 20');
    expect(await page.getByRole('radio', { name: 'failed' }).isChecked()).toBe(true);
    expect(await texts(page, '.chosen button')).toEqual(['browser = webkit ×', 'locale = ar ×']);

    await page.evaluate("location.hash = 'status=failed&min.size=100&grid.0=gone&nonsense'");
    await expect.poll(() => titles(page)).toEqual(['row 48', 'row 49']);
  });

  it('keeps every error within a screen of 375 pixels', async () => {
    const page = await open([matrix], { run: redRun, viewport: { width: 375, height: 700 } });
    const overflowing = () =>
      page.locator('html, .message, .message summary, .message[open] pre').evaluateAll((nodes) =>
        nodes
          .filter((node) => {
            const { left, right } = node.getBoundingClientRect();
            return left < 0 || right > 375 || node.scrollWidth > node.clientWidth;
          })
          .map((node) => node.outerHTML.slice(0, 80)),
      );

    expect(await page.locator('.rows .message').first().innerText()).toContain('THE END');
    expect(await overflowing()).toEqual([]);
    expect(
      await page.locator('.scroller').evaluate((node) => (node.scrollBy(999, 0), node.scrollLeft)),
    ).toBeGreaterThan(0);
    expect(await overflowing()).toEqual([]);
  });

  it.each([
    ['light', 1280],
    ['dark', 375],
  ])('gives axe nothing to find, when %s and %i pixels wide', async (colorScheme, width) => {
    const run = { ...redRun, unfinished: ['crashed.test.js'] };
    const page = await open([matrix, ...ordinary], { run, colorScheme, viewport: { width, height: 800 } });
    await page.evaluate(axe.source);
    async function violations() {
      const { violations, passes } = await page.evaluate('axe.run()');
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
      return violations.map(({ id, nodes }) => [id, ...nodes.slice(0, 3).map(({ html }) => html)]);
    }

    expect(await violations()).toEqual([]);
    await page.getByRole('button', { name: 'browser = webkit, locale = ar' }).click();
    expect(await violations()).toEqual([]);
  });

  it('shows control characters, which a browser would not', async () => {
    const rows = ['ab', 'a\u200bb', 'a\u0007b'].map((text, index) => row(index, { text }, `got ${text}`));
    const page = await open([table('t', rows)]);
    expect(await texts(page, '.value')).toEqual(['ab', '"a\\u200bb"', '"a\\u0007b"']);
    expect(await texts(page, '.message')).toEqual(['got ab', 'got a\\u200bb', 'got a\\u0007b']);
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

  it('is light or dark as the system is', async () => {
    const page = await open(ordinary);
    const red = async () =>
      Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')));
    expect(await red()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await red()).toBeLessThan(50);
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
    expect(await page.locator('.rows tbody').count()).toBe(525);
    await page.getByRole('searchbox').fill('9876');
    expect(await titles(page)).toEqual(['row 9876']);
  });

  it('explains an empty report', async () => {
    const page = await open([]);
    expect(await page.locator('main').innerText()).toContain('This run had no tables.');
  });
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { button, copied, DESKTOP, PHONE, press, radio, texts, titles } from './browser.mjs';
import { adds, engines, fileOf, logins, matrix, plain, range, redRun, rounds, tableOf } from './samples.mjs';

const overviewOf = (page) => page.getByRole('region', { name: 'What failed' });
const uploads = tableOf(
  'uploads',
  { megabytes: range(10), region: range(8) },
  {
    failure: ({ megabytes }) => megabytes > 4 && `Error: ${megabytes} MB is too large\n    at a.test.js:1:1`,
  },
);

export function testOverview(open) {
  it.each([DESKTOP, PHONE])(
    'has every cause on the first screen, most failures first, at $width px',
    async (viewport) => {
      const page = await open([rounds, adds, matrix, uploads], { viewport, run: redRun });
      const overview = overviewOf(page);

      expect(await texts(overview, 'a, .score')).toEqual([
        ...['uploads', '40 of 80 failed'],
        ...['renders', '6 of 54 failed'],
        ...['rounds', '1 of 2 failed'],
      ]);
      expect(await texts(overview, '.text, .example')).toEqual([
        'megabytes ≥ 5: 40 of 40 failed; others: 0 of 40',
        'browser = webkit and locale = ar: 6 of 6 failed; others: 0 of 48',
        'n = 2Error: off by one',
      ]);
      expect(await overview.locator('.gist').first().innerText()).toBe('Error: 5 MB is too large');
      const { x, y, width, height } = await overview.boundingBox();
      expect(x + width).toBeLessThanOrEqual(viewport.width);
      expect(y + height).toBeLessThanOrEqual(viewport.height);
    },
  );

  it('leads from a table to its failed rows, and from a finding to its rows, by keyboard', async () => {
    const page = await open([rounds, matrix], { viewport: PHONE });
    await press(page, 'Tab', 'Enter');
    expect(await titles(page)).toEqual([48, 49, 50, 51, 52, 53].map((index) => `row ${index}`));
    expect((await page.locator('.table').boundingBox()).y).toBeLessThan(PHONE.height / 2);
    await press(page, 'Tab');
    expect(await page.locator('summary:focus h2').innerText()).toBe('renders');

    await open([rounds, logins]);
    await press(page, 'Tab', 'Tab', 'Enter');
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8']);
  });

  it('puts a finding across tables first, with its rows and its command', async () => {
    const files = [fileOf('users.test.js'), fileOf('posts.test.js')];
    const page = await open([matrix, ...engines], { run: { files } });
    const first = overviewOf(page).getByRole('listitem').first();

    expect(await texts(first, '.name, .text, .gist')).toEqual([
      'Across 4 tables',
      'engine = sqlite: 4 of 4 failed; others: 0 of 8',
      'Error: no ICU',
    ]);
    expect(await texts(page, '.brief .note')).toEqual(Array(4).fill('engine = sqlite, as above'));
    expect(await copied(page, button(first, 'Copy command'))).toBe(
      "npx each-hooks run --where 'engine = sqlite' -- npx vitest run users.test.js posts.test.js",
    );
    await button(first, 'Show these rows').click();
    expect(await texts(page, '.value')).toEqual(Array(4).fill('sqlite'));
  });

  it('gives a table without a finding its first different errors, by what they compared', async () => {
    const errors = [
      'Error: expect(received).toBe(expected)\n\nExpected: 1\nReceived: 2\n    at a.test.js:1:1',
      'AssertionError: Expected values to be strictly equal:\n\n3 !== 4\n    at a.test.js:1:1',
    ];
    const page = await open([tableOf('t', { n: range(3) }, { failure: ({ n }) => errors[Number(n === 2)] })]);
    expect(await page.locator('.example').allInnerTexts()).toEqual([
      'n = 0\nExpected: 1 Received: 2',
      'n = 2\nAssertionError: Expected values to be strictly equal: 3 !== 4',
    ]);
  });

  it('ranks a plain fact across tables by its failures', async () => {
    const page = await open([...engines.slice(0, 2), matrix]);
    expect(await texts(page, '.overview .name')).toEqual(['renders', 'Across 2 tables', 'finds', 'sorts']);
    expect(await page.locator('.across .text').textContent()).toContain('both failures have engine = sqlite');
  });

  it('selects the command where the browser refuses to copy it', async () => {
    const page = await open([logins]);
    await page.evaluate("void (navigator.clipboard.writeText = () => Promise.reject(new Error('refused')))");
    await button(page, 'Copy command').click();
    await page.getByText('Selected: copy it').waitFor();
    expect(await page.evaluate('String(getSelection())')).toBe(
      "npx each-hooks run --where 'platform = ios' -- npm test -- a.test.js",
    );
  });

  it('names the package where there are several, and has a command for each', async () => {
    const packages = ['api', 'api', 'web', 'web'];
    const tables = engines.map((table, at) => ({ ...table, file: 'index.test.js', package: packages[at] }));
    const files = [
      fileOf('index.test.js', { package: 'api', runner: 'mocha', tests: [plain('starts')] }),
      fileOf('index.test.js', { package: 'web' }),
    ];
    const errors = [{ file: 'index.test.js', package: 'web', text: 'Error: late' }];
    const page = await open(tables, { run: { files, errors } });

    expect(await texts(page, 'main .location')).toEqual([
      ...packages.map((name) => `[${name}] index.test.js:1`),
      '[api] index.test.js',
    ]);
    expect(await texts(page, '.outer-errors .location')).toEqual(['[web] index.test.js']);
    expect(await copied(page, button(page, 'Copy command for api'))).toMatch(/-- npx mocha index.test.js$/);
    expect(await copied(page, button(page, 'Copy command for web'))).toMatch(
      /-- npx vitest run index.test.js$/,
    );
  });

  it('is red when only an afterAll failed, and says that it was one', async () => {
    const page = await open([adds], { run: redRun });
    expect(await page.title()).toBe('Run failed · Test tables');
    expect(await page.locator('header').innerText()).toMatch(
      /Run failed\s+1 error\s+9 passed[^]*7 tests outside tables \(7 passed\) · started 2026-01-02 03:04:05 UTC/,
    );
    expect(await page.locator('header .bar .failed').count()).toBe(1);
    expect(await page.getByRole('region', { name: '1 error outside rows' }).innerText()).toMatch(
      /db.test.js › schema \(afterAll failed\)\s+Error: could not drop it\s+at db.test.js:2:9/,
    );
    await radio(page, 'failed 1').check();
    expect(await page.locator('main').innerText()).toContain('The errors outside rows are listed above.');
  });

  it.each([
    ['lists', [plain('divides', 'Error: by zero', { path: ['math'] }), plain('has pi')], 'test'],
    ['only counts', undefined, undefined],
  ])(
    'counts a failed plain test as failed, and shows its error once, in a report that %s them',
    async (_, tests, origin) => {
      const otherTests = { failed: 1, passed: 1, skipped: 0 };
      const errors = [{ file: 'a.test.js', path: ['math', 'divides'], origin, text: 'Error: by zero' }];
      const page = await open([adds], {
        run: { otherTests, errors, files: [fileOf('a.test.js', { otherTests, tests })] },
      });

      expect(await page.title()).toBe('1 failed · Test tables');
      expect(await page.locator('header .tally').textContent()).toBe('1 failed 3 passed ');
      expect(await page.locator('header .bar .failed').count()).toBe(1);
      expect(await radio(page, 'failed 1').count()).toBe(1);
      expect(await texts(page, '.overview .example, .outer-errors li')).toEqual([
        expect.stringMatching(/math › dividesError: by zero$/),
      ]);
    },
  );

  it('says what limited the run, what is missing, and what was hidden', async () => {
    const leftOut = tableOf(
      'finds',
      { engine: ['pg', 'sqlite'] },
      { more: () => ({ status: 'skipped', leftOut: true }) },
    );
    const selection = { where: 'engine=sqlit', leftOut: 2 };
    const run = { selection, hidden: ['token'], notEnded: true, unfinished: ['crashed.test.js'] };
    const page = await open([leftOut], { run });

    expect(await page.locator('header').innerText()).toMatch(
      /Run incomplete[^]*engine=sqlit: left out 2 rows/,
    );
    expect(await texts(page, '.warning')).toEqual([
      expect.stringMatching(/matched no row.*nearest values? (is|are) sqlite/),
      expect.stringContaining('still under way, or it died'),
      expect.stringContaining('crashed.test.js'),
    ]);
    expect(await page.locator('footer').innerText()).toMatch(/token.*reveal/);
  });

  it.each(['report-v1.json', 'stored/jest.json', 'stored/vitest.json'])(
    'shows all of %s, from an earlier release',
    async (name) => {
      const { tables, ...run } = JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), 'utf8'));
      const page = await open(tables, { run });
      for (const closed of await page.locator('.table:not([open]) > summary').elementHandles())
        await closed.click();
      const rows = tables.flatMap((table) => table.rows);
      await page
        .locator('td.title')
        .nth(rows.length - 1)
        .waitFor();

      const shown = await page.locator('main').textContent();
      for (const text of rows.flatMap(({ title, errors }) => [
        title,
        ...errors.map((error) => error.split('\n')[0]),
      ]))
        expect(shown).toContain(text);
      expect(shown).not.toMatch(/NaN ms|undefined ms/);
    },
  );

  it('explains an empty report', async () => {
    const page = await open([]);
    expect(await page.locator('main').innerText()).toContain('This run had no tables.');
  });
}

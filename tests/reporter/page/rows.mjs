import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { row, table } from '../cli.mjs';
import { quickJest, reportingProject } from '../reporting.mjs';
import { button, chips, copied, gridOf, radio, texts, titles } from './browser.mjs';
import {
  fileOf,
  matrix,
  note,
  ordinary,
  PICTURE,
  plain,
  range,
  screenshot,
  tableOf,
  varied,
} from './samples.mjs';

export function testRows(open) {
  it('shows a table per test, a column per name, and failures first with their errors', async () => {
    const page = await open(ordinary);
    const first = page.locator('.table').first();

    expect(await texts(page, 'main h2')).toEqual(['logs in on %s', 'rounds', 'adds']);
    expect(await texts(first, '.rows th')).toEqual([
      'Status',
      'Row',
      'version',
      'platform',
      'Test',
      'Time ↕',
      'Rerun',
    ]);
    expect((await titles(first)).slice(0, 5)).toEqual([
      'row 2',
      'row 5',
      'row 8',
      'row 0no such device',
      'row 1',
    ]);
    expect(await texts(first, '.rows tbody:first-of-type .value')).toEqual(['16', 'ios']);
    expect(await first.locator('.error').first().innerText()).toMatch(/Error: denied 2\s+at a.test.js:3:1/);
    expect(await texts(first, '.finding .text')).toEqual([
      'all 3 failures have platform = ios: 3 of 3 failed; others: 0 of 5 (a weak hint: with so few rows it may be chance)',
    ]);
  });

  it("tells flaky, known and left-out rows apart, and gives a row's line, first error and set-up", async () => {
    const page = await open([varied], { files: PICTURE });
    expect(await texts(page, 'td.status')).toEqual([
      '✕failed',
      '✓passed ↻ flaky',
      '⊘known to fail',
      '–skipped',
      '✓passed',
      '·left out',
    ]);
    expect(await texts(page, '.overview .example')).toEqual([
      'a.test.js:12 store = cloud, mode = writeError: 403',
    ]);
    expect(await texts(page, 'td.time')).toContain('10 ms + 1,573 ms set-up');

    for (const [name, expected] of [
      ['failed 1', ['row 5a.test.js:12']],
      ['passed 2', ['row 3', 'row 4']],
      ['known to fail 1', ['row 2Known failure: not atomic yet']],
      ['left out 1', ['row 0']],
      ['flaky 1', ['row 3']],
    ]) {
      await radio(page, name).check();
      expect(await titles(page)).toEqual(expected);
    }
    expect(await page.locator('.rows .error').innerText()).toContain('First attempt: Error: timed out');
  });

  it('lists plain tests by file, and finds them', async () => {
    const tests = [plain('has pi'), plain('divides (a/b)', 'Error: by zero', { path: ['math'] })];
    const page = await open([], {
      run: { files: [fileOf('math.test.js', { tests }), fileOf('none.test.js', { tests: [] })] },
    });

    expect(await texts(page, 'main .heading')).toEqual(['Tests outside tablesmath.test.js']);
    expect(await titles(page)).toEqual(['math › divides (a/b)', 'has pi']);
    expect(await copied(page, button(page, /Copy the command.*divides/))).toBe(
      String.raw`npx vitest run -t 'divides \(a/b\)$' math.test.js`,
    );
    await page.getByRole('searchbox').fill('zero');
    expect(await titles(page)).toEqual(['math › divides (a/b)']);
  });

  it('numbers the rows of nested loops through the table', async () => {
    const nested = tableOf('nested', { a: [1, 2], b: [1, 2] }, { more: ({ b }) => ({ index: b - 1 }) });
    const branch = table('in a branch', [row(1, { n: 1 }), row(3, { n: 3 })]);
    expect(await texts(await open([nested, branch]), 'td.number')).toEqual(['0', '1', '2', '3', '1', '3']);
  });

  it("copies a row's command, by the values that single it out and never by a hidden one", async () => {
    const rows = ["it's", 'b'].flatMap((name) =>
      [1, 2].map((n) => ({ token: '[redacted]', name, n, url: `http://localhost/${name}/${n}`, env: 'ci' })),
    );
    const tables = [
      table(
        't',
        rows.map((args, index) => row(index, args)),
      ),
    ];
    const page = await open(tables, { run: { files: [fileOf('a.test.js')] } });
    const command = String.raw`npx each-hooks run --where 'name = it'\''s and n = 2' -- npx vitest run a.test.js`;

    expect(await copied(page, button(page, 'Copy the command that runs row 1'))).toBe(command);
    expect(await texts(page, '.command code')).toEqual([command]);
  });

  it('sorts by time without set-up, both ways, and keeps that in the link', async () => {
    const times = [
      { durationMs: 1583, setupMs: 1573 },
      { durationMs: 90 },
      { status: 'skipped' },
      { durationMs: 4 },
    ];
    const page = await open([tableOf('t', { n: range(4) }, { more: ({ n }) => times[n] })]);
    const sort = async () => (await button(page, /^Time/).click(), titles(page));

    expect(await sort()).toEqual(['row 1', 'row 0', 'row 3', 'row 2']);
    await page.reload();
    expect(await page.locator('th.time').getAttribute('aria-sort')).toBe('descending');
    expect(await sort()).toEqual(['row 3', 'row 0', 'row 1', 'row 2']);
    expect(await sort()).toEqual(['row 0', 'row 1', 'row 2', 'row 3']);
  });

  it('shows images and text in place, runs none of it, and says what is not there', async () => {
    const markup = `<script>document.title = 'run'</script><svg onload="document.title = 'run'">`;
    const attachments = [
      screenshot,
      screenshot,
      note(markup, markup),
      note('long', 'first lines', { bytes: 52_000 }),
      { name: 'video', contentType: 'application/octet-stream', bytes: 9e7, missing: 'over the limit' },
      { ...screenshot, name: 'lost', path: 'attachments/gone.png' },
    ];
    const page = await open([table('t', [row(0, { n: 1 }, 'Error: no', { attachments })])], {
      files: PICTURE,
      logged: [expect.stringContaining('ERR_FILE_NOT_FOUND')],
    });
    await page.getByText('cannot be shown').waitFor();

    expect(
      await page.getByRole('img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBe(1);
    expect(await texts(page, '.attachment pre:visible')).toEqual([markup, 'first lines']);
    expect(await texts(page, 'figcaption')).toEqual([
      'screen 70 B',
      `${markup} ${markup.length} B`,
      'long 52 kB, its beginning',
      'video 90.0 MB, not kept: over the limit',
      'lost 70 B, cannot be shown. Keep the folder "attachments" beside this page.',
    ]);
    expect(await page.getByRole('link', { name: 'long' }).getAttribute('href')).toBe('attachments/b.txt');
    expect(await page.locator('svg, main script').count()).toBe(0);
    expect(await page.title()).not.toBe('run');
  });

  it("shows a real run's line and attachments, and copies a condition that runs just that row", async () => {
    const suite = `import { extend } from 'each-hooks';
      extend({
        name: 'camera',
        afterTest(testInfo) {
          if (testInfo.args.size < 10) return;
          testInfo.attach('screen', Buffer.from('${PICTURE['attachments/a.png'].toString('base64')}', 'base64'));
          testInfo.attach('page', '<h1>Oops</h1>');
        },
      });
      it.each([
        ['a, b', 1],
        ['a, b', 10],
        ['c', 1],
      ])('sends', (name, size) => expect(size).toBe(1));`;
    const project = reportingProject(quickJest, { 'a.test.js': suite });
    await project.run();
    const page = await open([]);
    await page.goto(pathToFileURL(join(project.folder, 'each-hooks-report/index.html')).href);

    expect(await texts(page, '.example .location, .subject')).toEqual([
      'a.test.js:12 ',
      'name = a, b, size = 10',
    ]);
    expect(
      await page.getByRole('img').evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBe(1);
    expect(await texts(page, '.attachment pre')).toEqual(['<h1>Oops</h1>']);
    const [, where] = /--where '(.*)' --/.exec(await copied(page, button(page, /Copy the command/).nth(1)));
    await project.run({ env: { EACH_HOOKS_WHERE: where } });
    expect(project.report().tables[0].rows.map(({ status }) => status)).toEqual([
      'passed',
      'skipped',
      'skipped',
    ]);
  });

  it('tells long values with one beginning apart, in the list, the grid and the value list', async () => {
    const filler = (text) => `/${text.repeat(12)}/`;
    const url = ['eu', 'us'].flatMap((region) =>
      ['in', 'out'].map((box) => `https://host${filler('buckets')}${region}${filler('uploads')}${box}`),
    );
    const page = await open([tableOf('t', { url, n: [1, 2] })]);
    const shown = [
      (await texts(page, '.value summary')).filter((_, at) => at % 2 === 0),
      (await gridOf(page)).slice(1).map(([heading]) => heading),
      (await texts(page.getByLabel('Value', { exact: true }), 'option')).slice(1),
    ];
    for (const labels of shown) {
      expect(labels).toEqual(
        [/eu.*in$/, /eu.*out$/, /us.*in$/, /us.*out$/].map((end) => expect.stringMatching(end)),
      );
      for (const label of labels) expect(label.length).toBeLessThan(70);
    }
    await page.locator('.value summary').first().click();
    expect(await texts(page, '.value details .label:visible')).toEqual([url[0]]);
  });

  it('lets a value be selected, and filters by it with the button beside it', async () => {
    const page = await open([matrix]);
    const value = page.locator('.value', { hasText: 'webkit' }).first();
    await value.locator('.label').dblclick();
    expect((await page.evaluate('String(getSelection())')).trim()).toBe('webkit');
    expect(await chips(page)).toEqual([]);

    await button(value, 'Show only rows with this browser').click();
    expect(await chips(page)).toEqual(['browser = webkit ×', 'Clear all']);
  });

  it('shows control characters, which a browser would not', async () => {
    const rows = ['ab', 'a\u200bb', 'a\u0007b'].map((text, index) => row(index, { text }, `got ${text}`));
    const page = await open([table('t', rows)]);
    expect(await texts(page, '.value')).toEqual(['ab', '"a\\u200bb"', '"a\\u0007b"']);
    expect(await texts(page, '.message')).toEqual(['got ab', 'got a\\u200bb', 'got a\\u0007b']);
  });

  it('keeps titles, names, values and errors as text', async () => {
    const markup = `</script><!--<script><img src=x onerror=alert(1)><b>$&</b>`;
    const rows = range(10).map((index) =>
      row(index, { [markup]: index < 5 ? markup : 'ok', constructor: 1 }, index < 5 && markup, {
        title: markup,
      }),
    );
    delete rows[9].args.constructor;
    const page = await open([table(markup, rows, { file: markup })]);

    expect(await page.locator('img, b').count()).toBe(0);
    for (const selector of [
      'h2',
      'a',
      '.gist',
      '.location',
      'th.name',
      'td.title',
      '.value',
      '.error',
      '.finding',
    ]) {
      expect(await page.locator(selector).first().textContent()).toContain(markup);
    }
    expect(await texts(page, 'tbody:last-of-type .value')).toEqual(['ok', '']);
  });

  it('shows 10,000 rows a page at a time, and filters all of them', async () => {
    const page = await open([
      tableOf('many', { id: range(10_000) }, { failure: ({ id }) => id === 9000 && 'late' }),
    ]);

    expect((await titles(page)).slice(0, 2)).toEqual(['row 9000', 'row 0']);
    await page.getByText('Show more rows (9975 left)').click();
    expect(await page.locator('.rows tbody').count()).toBe(525);
    await page.locator('[type=search]').fill('9876');
    expect(await titles(page)).toEqual(['row 9876']);
  });
}

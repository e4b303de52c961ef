import { expect, it } from 'vitest';
import { row, table } from '../cli.mjs';
import { button, chips, gridOf, press, radio, texts, titles } from './browser.mjs';
import { adds, matrix, PICTURE, range, rounds, tableOf, varied } from './samples.mjs';

export function testGrid(open) {
  it('starts with the names of the finding, is readable without colour, and takes other axes', async () => {
    const page = await open([matrix, adds]);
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

  it('is not shown where no two names span the table', async () => {
    const pairs = range(6).map((n) => row(n, { input: n, expected: n * 2 }, n === 1 && 'no'));
    expect(await gridOf(await open([table('doubles', pairs), rounds]))).toEqual([]);
  });

  it('marks the cells of flaky, known, skipped and left-out rows', async () => {
    const page = await open([varied], { files: PICTURE });
    expect((await gridOf(page)).slice(1)).toEqual([
      ['disk', '·', '–'],
      ['memory', '⊘', '✓ ↻'],
      ['cloud', '✓', '✕'],
    ]);
    expect(await button(page, 'store = memory, mode = write: 1 passed, 1 flaky').count()).toBe(1);
  });

  it("lists a cell's rows in place of earlier filters, by mouse or keyboard, and leaves other tables alone", async () => {
    const page = await open([matrix, rounds], { hash: '#search=admin&is.size=20' });
    const [first, second] = [0, 1].map((at) => page.locator('.table').nth(at));
    await button(page, 'browser = webkit, locale = ar: 6 failed').click();
    expect(await titles(first)).toEqual([48, 49, 50, 51, 52, 53].map((index) => `row ${index}`));
    expect(await titles(second)).toEqual(['row 1', 'row 0']);

    await press(page, 'ArrowUp', 'ArrowLeft', 'Enter');
    expect(await chips(page)).toEqual(['browser = firefox and locale = de in renders ×', 'Clear all']);
    await page.reload();
    await page.locator('[aria-pressed=true]').press('Enter');
    expect(await chips(page)).toEqual([]);
  });

  it('stays under the pointer when a green cell is chosen while only failures are listed', async () => {
    const page = await open([matrix]);
    await radio(page, 'failed').check();
    const cell = button(page, 'browser = firefox, locale = de: 6 passed');
    await cell.hover();
    const before = await cell.boundingBox();
    await cell.click();

    expect(await titles(page)).toEqual([24, 25, 26, 27, 28, 29].map((index) => `row ${index}`));
    expect(Math.abs((await cell.boundingBox()).y - before.y)).toBeLessThan(2);
  });

  it('shows the median time without set-up, by two names or one', async () => {
    const times = { fast: [10, 10, 12, 900], slow: [50, 70, 90, 100] };
    const more = ({ impl }, index) => ({
      durationMs: times[impl][index % 4] + (index === 0 ? 1573 : 0),
      setupMs: index === 0 ? 1573 : undefined,
      status: index === 7 ? 'skipped' : 'passed',
    });
    const page = await open([
      tableOf('sorts', { impl: ['fast', 'slow'], input: ['few', 'many'], turn: [1, 2] }, { more }),
    ]);

    await page.getByLabel('Show').first().selectOption('median time');
    expect((await gridOf(page)).slice(1)).toEqual([
      ['fast', '10 ms', '456 ms'],
      ['slow', '60 ms', '90 ms'],
    ]);
    await page.getByLabel('Across').selectOption('nothing');
    await page.reload();
    expect(await gridOf(page)).toEqual([
      ['', 'median'],
      ['fast', '11 ms'],
      ['slow', '70 ms'],
    ]);
  });

  it('compares times in a table of one name, when asked', async () => {
    const page = await open([
      tableOf('t', { impl: ['a', 'b'] }, { more: (_, at) => ({ durationMs: 5 + at }) }),
    ]);
    await button(page, 'Compare times').click();
    expect((await gridOf(page)).slice(1)).toEqual([
      ['a', '5 ms'],
      ['b', '6 ms'],
    ]);
  });

  it('says so when a name has too many values for an axis', async () => {
    const withGrid = tableOf('with a grid', { size: range(31), os: ['a', 'b'], on: [true, false] });
    const without = tableOf('without', { year: range(40), os: ['a', 'b'] });
    const page = await open([withGrid, without]);

    expect(await texts(page, '.grid .note')).toEqual([
      'An axis of the grid can have 30 values: size has 31.',
      'An axis of the grid can have 30 values: year has 40.',
    ]);
    expect(await texts(page.getByLabel('Down'), 'option:disabled')).toEqual(['size: over 30 values']);
  });
}

import { expect, it } from 'vitest';
import { back, button, chips, chosenOf, gridOf, press, radio, texts, titles } from './browser.mjs';
import { adds, logins, matrix, ordinary, range, tableOf } from './samples.mjs';

const listOf = (page, name) => page.getByLabel(name, { exact: true });

export function testFilters(open) {
  it('filter by status, by value and by text, and Back undoes them one by one', async () => {
    const page = await open(ordinary);
    const all = await titles(page);

    await radio(page, 'failed 4').check();
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8', 'row 1']);
    await listOf(page, 'Name').selectOption('platform');
    await listOf(page, 'Value').selectOption('ios (3 failed)');
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8']);
    await page.getByRole('searchbox').pressSequentially('DENIED 5');
    expect(await titles(page)).toEqual(['row 5']);

    await back(page);
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8']);
    expect(await page.getByRole('searchbox').inputValue()).toBe('');
    await back(page);
    expect(await titles(page)).toEqual(['row 2', 'row 5', 'row 8', 'row 1']);
    await back(page);
    expect(await titles(page)).toEqual(all);
    expect(await radio(page, 'all').isChecked()).toBe(true);
  });

  it('are cleared all at once', async () => {
    const page = await open(ordinary, {
      hash: '#table=1&status=passed&search=nowhere&is.version=17&cell=1&cell.platform=web',
    });
    expect(await page.locator('main').innerText()).toBe('No row matches these filters.');
    await button(page, 'Clear all').click();

    expect(await texts(page, 'main h2')).toHaveLength(3);
    expect(await titles(page)).toHaveLength(11);
    expect(await chips(page)).toEqual([]);
    expect(new URL(page.url()).hash).toBe('');
  });

  it("give way to a finding, which lists just its own table's rows", async () => {
    const other = tableOf('other', { browser: ['webkit'], locale: ['ar'] });
    const page = await open([matrix, other], { hash: '#status=passed&search=admin&is.size=20' });
    await button(page, 'Show these rows').click();
    expect(await titles(page)).toEqual([48, 49, 50, 51, 52, 53].map((index) => `row ${index}`));
  });

  it('search for words that are in the heading too, for whole numbers and for phrases', async () => {
    const more = ({ n }) => ({ title: n === 7 ? '1 spare item' : `item ${n}` });
    const failure = ({ n }) => n === 9 && 'Error: out of stock\n    at shop.test.js:1:1';
    const items = tableOf(
      'item %i',
      { n: range(3000) },
      { more, failure, file: 'shop.test.js', path: ['cart'] },
    );
    const page = await open([items, adds]);
    const found = async (text) => (await page.locator('[type=search]').fill(text), titles(page));

    expect(await found('item 1')).toEqual(['item 1', '1 spare item']);
    expect(await found('"item 1"')).toEqual(['item 1']);
    expect(await found('"SPARE it')).toEqual(['1 spare item']);
    expect(await found('"out of stock" item')).toEqual(['item 9']);
    expect(await found('cart 2999')).toEqual(['item 2999']);
    expect(await found('shop.test.js:1 12')).toEqual(['item 12']);
    expect(await found('adds')).toEqual(['row 0', 'row 1']);
    expect(await found('(')).toEqual([]);
  });

  it('say so when the list of values is cut', async () => {
    const page = await open([tableOf('t', { id: range(350) })]);
    expect(await texts(listOf(page, 'Value'), 'option:disabled')).toEqual(['and 50 more: use the search']);
  });

  it('are kept in the URL, and every control agrees with a link', async () => {
    const page = await open([matrix]);
    await button(page, 'Show these rows').click();
    await radio(page, 'failed').check();
    await page.getByRole('searchbox').fill('admin 20');
    await page.getByLabel('Across').selectOption('user');
    const grid = await gridOf(page);
    const lists = () => Promise.all(['Name', 'Value'].map((name) => chosenOf(listOf(page, name))));

    await open([matrix], { hash: new URL(page.url()).hash });
    expect(await titles(page)).toEqual(['row 53']);
    expect(await gridOf(page)).toEqual(grid);
    expect(await chosenOf(page.getByLabel('Across'))).toBe('user');
    expect(await page.getByRole('searchbox').inputValue()).toBe('admin 20');
    expect(await radio(page, 'failed').isChecked()).toBe(true);
    expect(await chips(page)).toEqual(['only renders ×', 'browser = webkit ×', 'locale = ar ×', 'Clear all']);
    expect(await lists()).toEqual(['browser', 'webkit (6 failed)']);

    await page.evaluate("location.hash = 'status=failed&min.size=100&grid.0=gone&table=9&cell=x&nonsense'");
    await button(page, 'Remove filter size ≥ 100').waitFor();
    expect(await titles(page)).toEqual(['row 48', 'row 49']);
    expect(await lists()).toEqual(['size', '100']);
    expect(await page.locator('.values > span').innerText()).toBe('≥');
  });

  it('leave a table as the reader has closed or opened it', async () => {
    const page = await open(ordinary);
    for (const name of ['logs in on %s', 'adds']) await page.locator('main h2', { hasText: name }).click();
    await radio(page, 'passed').check();
    expect(await texts(page, '.table[open] h2')).toEqual(['rounds', 'adds']);
    await radio(page, 'all').check();
    expect(await texts(page, '.table[open] h2')).toEqual(['rounds', 'adds']);

    await page.getByRole('link', { name: 'logs in on %s' }).click();
    expect(await texts(page, '.table[open] h2')).toEqual(['logs in on %s']);
  });

  it('work by keyboard alone', async () => {
    const page = await open([logins]);
    // Past the table's link and the two buttons of its finding.
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(await titles(page)).toEqual(['row 0no such device']);
    await press(page, 'ArrowRight', 'Tab', 'Tab', 'ArrowDown');
    expect(await titles(page)).toEqual(['row 2', 'row 0no such device', 'row 1']);

    // Past the search box to the chosen value. Removing it leaves the focus on the statuses.
    await press(page, 'Tab', 'Tab', 'Enter');
    expect(await titles(page)).toHaveLength(9);
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    expect(await page.getByText('row 5').isVisible()).toBe(false);
  });
}

import axe from 'axe-core';
import { expect, it } from 'vitest';
import { button, DESKTOP, PHONE } from './browser.mjs';
import { engines, fileOf, logins, matrix, PICTURE, plain, redRun, tableOf, varied } from './samples.mjs';

export function testLooks(open) {
  it('keeps titles, values, skip reasons, times, errors and commands within 375 pixels', async () => {
    const word = 'unbroken'.repeat(9);
    const long = tableOf(word, { [word]: [word, word + word] }, { failure: () => word, file: word });
    const page = await open([matrix, varied, long], { run: redRun, files: PICTURE, viewport: PHONE });
    await button(page, 'Copy command').first().click();
    await button(page, /Copy the command/)
      .last()
      .click();
    const parts =
      'html, .scroller, td.title, .reason, td.time:not(:empty), td.value, .message, .message[open] pre, .command';

    const overflowing = await page.locator(parts).evaluateAll((nodes) =>
      nodes
        .filter((node) => {
          const { left, right, width } = node.getBoundingClientRect();
          return width === 0 || left < 0 || right > 375 || node.scrollWidth > node.clientWidth + 5;
        })
        .map((node) => node.outerHTML.slice(0, 80)),
    );
    expect(overflowing).toEqual([]);
    expect(await page.locator('.rows .message').first().innerText()).toContain('THE END');
    expect(await button(page, /^Time/).first().isVisible()).toBe(true);
  });

  it.each([
    ['light', DESKTOP],
    ['dark', PHONE],
  ])('gives axe nothing to find, when %s', async (colorScheme, viewport) => {
    const files = [fileOf('b.test.js', { tests: [plain('divides', 'Error: by zero')] })];
    const run = { ...redRun, files, hidden: ['token'], unfinished: ['crashed.test.js'] };
    const page = await open([logins, varied, ...engines], { run, colorScheme, viewport, files: PICTURE });
    await page.evaluate(axe.source);
    async function violations() {
      // Otherwise axe spends much of its time describing the elements that pass.
      const { violations, passes } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
      expect(passes.map(({ id }) => id)).toContain('color-contrast');
      return violations.map(({ id, nodes }) => [id, ...nodes.slice(0, 3).map(({ html }) => html)]);
    }

    expect(await violations()).toEqual([]);
    await button(page, 'Copy command').first().click();
    await page.getByRole('link', { name: 'stores' }).click();
    await page.getByLabel('Show').first().selectOption('median time');
    await button(page, 'store = cloud, mode = write').click();
    expect(await violations()).toEqual([]);
  });

  it('is light or dark as the system is', async () => {
    const page = await open([logins]);
    const red = async () =>
      Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')));
    expect(await red()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await red()).toBeLessThan(50);
  });
}

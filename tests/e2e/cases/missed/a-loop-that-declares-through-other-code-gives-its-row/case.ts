import { declare } from './declare';

function forEachBrowser(body) {
  for (const browser of ['firefox']) body(browser);
}
beforeEach((browser) => log(browser));

for (const browser of ['chrome']) it(`opens in ${browser}`, () => {});
forEachBrowser((name) => it(`works in ${name}`, () => {}));
['webkit'].forEach((browser) => declare(browser));
// Nothing shows what this loop's items are called.
['edge'].forEach(declare); // here

export const expected = { log: ['chrome', 'firefox', 'webkit'], warnings: ['<here>'] };

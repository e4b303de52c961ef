import { sendToPage } from './page';

// These hold a test, a table or a hook by its name.
export function withTest() {
  for (const a of all) run(a);
  it('plain', run);
}
export const withTable = (kit) => kit.each(rows)('%s', (os) => {});
export const withNamedTable = (fn) => dbTest.each(rows)('%s', fn);
export function withHook() {
  prepare((os) => {});
  afterEach(() => {});
}
export function withCallOfOne() {
  for (const a of all) withTest();
}

// Declaring code calls these.
function forEachBrowser(declare) {
  for (const browser of browsers) declare(browser);
}
const kit = {
  forEachLocale(declare) {
    locales.forEach((locale) => declare(locale));
  },
};
class Devices {
  declare = (fn) => devices.forEach(fn);
}
describe('a block', () => {
  forEachBrowser((browser) => it(browser, run));
  kit.forEachLocale(run);
  for (const a of all) new Tester(a);
  new Devices().declare(run);
});
before(async () => {
  for (const region of await regions()) it(region, run);
});

// These keep their text.
function inPage(buttons) {
  for (const button of buttons) button.addEventListener('click', () => {});
  router.beforeEach((os) => {});
  Promise.resolve().then((os) => resolve(os));
  Logger.for(page)('clicked', buttons);
}
function alsoSent(list) {
  for (const item of list) check(item);
}
alsoSent([]);
const matches = (items, test) => {
  for (const item of items) test(item, 0);
};
class Widget {
  parts = names.map((name) => find(name));
  open() {
    for (const part of this.parts) part.show();
  }
}
const server = await createServer();
server.open();
const scripts = {
  clickAll() {
    for (const button of buttons) button.click();
  },
};
scripts.clickAll();
it('sends', async () => {
  await sendToPage(inPage, alsoSent, matches, Widget, scripts.clickAll);
  withTest();
  for (const a of all) run(a);
  prepare((os) => {});
  Logger.for(page)('sent', () => {});
});

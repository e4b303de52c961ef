// Three browsers by four pages: one site, three launches and twelve tabs.
import { extend, sharedBy } from 'each-hooks';
import { afterEach, expect, it } from 'vitest';
import { BROWSERS, executablePath, launch } from './browsers.js';
import { startSite } from './site.js';

const { withValues } = extend({
  name: 'browsers',
  skip: () => !executablePath && 'found no Chromium; set CHROME_BIN to its path',
  resolve: {
    site: sharedBy([], async ({ onFinished }) => {
      const site = await startSite();
      onFinished(site.close);
      return site;
    }),
    driver: sharedBy(['browser'], async ({ args, onFinished }) => {
      const driver = await launch(args.browser);
      console.log(`launched ${args.browser}`);
      onFinished(async () => {
        await driver.close();
        console.log(`quit ${args.browser}`);
      });
      return driver;
    }),
    // One for each test, in the browser that the row shares.
    async tab({ get, onFinished }) {
      const tab = await (await get('driver')).newPage();
      onFinished(() => tab.close());
      return tab;
    },
  },
});

// `peek` builds nothing, so a test that never got a tab starts no browser here.
afterEach(
  withValues(async ({ testInfo }) => {
    const tab = testInfo.peek('tab');
    if (tab && testInfo.status === 'failed') testInfo.attach('screenshot', await tab.screenshot());
  }),
);

const PAGES = ['home', 'search', 'basket', 'help'];
const rows = Object.keys(BROWSERS).flatMap((browser) => PAGES.map((page) => ({ browser, page })));

it.each(rows)(
  '$browser shows $page',
  withValues(async ({ browser, page, site, tab }) => {
    await tab.goto(`${site.url}/${page}`);
    expect(await tab.title()).toBe(page);
    expect(`${await tab.textContent('h1')} ${await tab.textContent('p')}`).toBe(BROWSERS[browser].sees);
  }),
);

/** What `sharedBy` saves on a browser matrix, with the browsers and the site of the example. */
import { resolve } from 'node:path';
import { findBrowser } from '../examples/browsers/find-browser.mjs';
import { estimate, type Figure } from './figures.js';
import { Project } from './projects.js';
import { vitest } from './tools.js';

const PAGES = 20;
const example = (file: string): string => JSON.stringify(resolve('examples/browsers', file));

const suiteWith = (driver: string): string => `import { extend, sharedBy, withArgs } from 'each-hooks';
import { BROWSERS, launch } from ${example('browsers.js')};
import { startSite } from ${example('site.js')};

vi.setConfig({ testTimeout: 60000, hookTimeout: 60000 });
const site = await startSite();
afterAll(site.close);
async function start({ args, onFinished }) {
  const driver = await launch(args.browser);
  onFinished(() => driver.close());
  return driver;
}
extend({ name: 'browsers', resolve: { driver: ${driver} } });

const rows = Object.keys(BROWSERS).flatMap((browser) => Array.from({ length: ${PAGES} }, (_, page) => [browser, page]));
it.each(rows)('%s %i', withArgs(async (browser, page, driver) => {
  const tab = await driver.newPage();
  await tab.goto(site.url + '/' + page);
  expect(await tab.title()).toBe(String(page));
  await tab.close();
}));`;

export async function measureSharedBrowser(): Promise<Figure[]> {
  if (!findBrowser()) {
    console.error('Left out the browser matrix: found no Chromium. Set CHROME_BIN to measure it.');
    return [];
  }
  const seconds = async (name: string, driver: string): Promise<number> =>
    (await new Project(name, vitest(true), { 'matrix.test.js': suiteWith(driver) }).run()).wall;
  const shared = await seconds('browser-shared', "sharedBy(['browser'], start)");
  const perRow = await seconds('browser-per-row', 'start');
  const work = `3 browsers by ${PAGES} pages: \`sharedBy\` / a launch per row, wall time`;
  return [{ work, target: 1, ...estimate([shared / perRow]) }];
}

/** How fast the report's page is. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../examples/browsers/find-browser.mjs';
import { estimate, type Figure } from './figures.js';
import { Project } from './projects.js';
import { vitest } from './tools.js';

const PAGE_LOADS = 5;

// Twelve rows fail, so that there is a finding to work out.
const SUITE = `const rows = Array.from({ length: 10000 }, (_, id) => [id % 850 ? 'web' : 'ios', id, { name: 'ann' }]);
it.each(rows)('logs in on %s as %i', (platform, id, user) => {
  if (platform === 'ios') throw new Error('denied');
});`;

async function writePage(): Promise<string> {
  const project = new Project('page', vitest(true, { hasReporter: true }), { 'rows.test.js': SUITE });
  await project.run({ exitCode: 1 });
  return pathToFileURL(join(project.folder, 'each-hooks-report/index.html')).href;
}

export async function measurePage(): Promise<Figure[]> {
  const executablePath = findBrowser();
  if (!executablePath) {
    console.error('Left out the page: found no Chromium. Set CHROME_BIN to measure it.');
    return [];
  }
  const url = await writePage();
  const browser = await chromium.launch({ executablePath });
  const opening: number[] = [];
  const filtering: number[] = [];
  try {
    for (let load = 0; load < PAGE_LOADS; load++) {
      const page = await browser.newPage();
      const secondsUntilPainted = async (action: () => Promise<unknown>, text: string): Promise<number> => {
        const start = performance.now();
        await action();
        await page.getByText(text).first().waitFor();
        await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
        return (performance.now() - start) / 1000;
      };
      opening.push(await secondsUntilPainted(() => page.goto(url), '12 of 12 failed'));
      // The first search is the slowest filter: it builds every row's text.
      filtering.push(await secondsUntilPainted(() => page.fill('[type=search]', 'web 9876'), 'web as 9876'));
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return [
    { work: 'Opening the page of 10,000 rows, in seconds', ...estimate(opening), target: 1 },
    { work: 'Filtering that page, in seconds', ...estimate(filtering), target: 1 },
  ];
}

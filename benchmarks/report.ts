/** What the reporter adds to a 10,000-row run, and how fast its page is. Needs a built dist/. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import type { Report } from '../reporter/format/report.js';
import { stage } from '../scripts/stage.js';
import { findBrowser } from '../examples/browsers/find-browser.mjs';
import { estimate, type Figure } from './figures.js';

const ROWS = 10_000;
const PAIRS = 13;
const PAGE_LOADS = 5;
const workspace = resolve('.tmp/bench-report');
const folder = join(workspace, 'project');
const outputDir = join(folder, 'each-hooks-report');

// Empty tests are the worst case for the ratio. Twelve fail, so that there is a finding to work out.
const suiteWith = (user: string): string => `
const rows = Array.from({ length: ${ROWS} }, (_, id) => [id % 850 ? 'web' : 'ios', id, ${user}]);
it.each(rows)('logs in on %s as %i', (platform, id, user) => {
  if (platform === 'ios') throw new Error('denied');
});`;

const SUITES = {
  '10,000 rows': suiteWith(`'ann'`),
  '10,000 rows that each hold an object with a secret': suiteWith(
    `{ name: 'ann', token: 'key-' + (id % 50) }`,
  ),
};

const jestConfig = (reporters: string[]): string =>
  `export default ${JSON.stringify({ verbose: false, reporters: ['default', ...reporters] })};`;
const vitestConfig = (reporters: string[]): string => `
import eachHooks from 'each-hooks/vite-plugin';
export default { plugins: [eachHooks()], test: ${JSON.stringify({ globals: true, reporters: ['default', ...reporters] })} };`;

const RUNNERS = [
  { name: 'Jest', command: [resolve('node_modules/jest/bin/jest.js')], config: jestConfig },
  { name: 'Vitest', command: [resolve('node_modules/vitest/vitest.mjs'), 'run'], config: vitestConfig },
];

const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);

function timeRun(command: string[], config: string): number {
  const start = performance.now();
  spawnSync(process.execPath, [...command, '--config', config], { cwd: folder, stdio: 'ignore' });
  return performance.now() - start;
}

function measureRunner({ name, command, config }: (typeof RUNNERS)[number], suite: string): Figure {
  write('without.config.mjs', config([]));
  write('with.config.mjs', config([`each-hooks/${name.toLowerCase()}-reporter`]));
  const without = (): number => timeRun(command, 'without.config.mjs');
  const withReporter = (): number => timeRun(command, 'with.config.mjs');

  // These two fill the caches, and prove that the runs do the work that we mean to time.
  rmSync(outputDir, { recursive: true, force: true });
  without();
  withReporter();
  const { tables } = JSON.parse(readFileSync(join(outputDir, 'report.json'), 'utf8')) as Report;
  if (tables[0]?.rows.length !== ROWS) throw new Error(`each-hooks: ${name} did not report ${ROWS} rows.`);

  const ratios = Array.from({ length: PAIRS }, (_, pair) =>
    // Each goes first in turn, so that a drifting machine favours neither.
    pair % 2 ? withReporter() / without() : 1 / (without() / withReporter()),
  );
  return { work: `${name}, ${suite}: with the reporter / without`, ...estimate(ratios), target: 1.1 };
}

async function measurePage(executablePath: string): Promise<Figure[]> {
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
      const url = pathToFileURL(join(outputDir, 'index.html')).href;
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

export async function measureReport(): Promise<Figure[]> {
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  stage(workspace);
  // Without this, Vitest takes the reporter from the repository above, and compiles it as source.
  writeFileSync(join(workspace, 'package.json'), '{}');
  write('package.json', '{ "private": true }');
  write('babel.config.json', '{ "plugins": ["each-hooks/babel-plugin"] }');

  const runs = Object.entries(SUITES).flatMap(([suite, code]) => {
    write('rows.test.js', code);
    return RUNNERS.map((runner) => measureRunner(runner, suite));
  });
  const browser = findBrowser();
  return browser ? [...runs, ...(await measurePage(browser))] : runs;
}

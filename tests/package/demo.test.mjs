import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findBrowser } from '../../examples/browsers/find-browser.mjs';
import { execute, repository } from '../support/project.mjs';

async function expectScreenshotOnFailure() {
  const cwd = join(repository, 'examples/browsers');
  await execute('npm', ['test', '--silent', '--', '-t', 'english.*(basket|home)'], {
    cwd,
    env: { BROKEN_PAGE: 'basket' },
  });
  const read = (path) => readFileSync(join(cwd, 'each-hooks-report', path));
  const rows = JSON.parse(read('report.json')).tables[0].rows.filter(({ status }) => status !== 'skipped');
  expect(
    rows.map(({ status, attachments = [] }) => [status, ...attachments.map(({ name }) => name)]),
  ).toEqual([['passed'], ['failed', 'screenshot']]);
  expect(read(rows[1].attachments[0].path).toString('latin1', 1, 4)).toBe('PNG');
}

it('runs the examples, shows the hooks receiving their rows, and writes the reports', async () => {
  const reports = ['jest', 'vitest'].map((name) =>
    join(repository, 'examples', name, 'each-hooks-report/index.html'),
  );
  for (const report of reports) rmSync(report, { force: true });

  const { code, output } = await execute('npx', ['tsx', 'scripts/demo.ts'], {
    cwd: repository,
    env: { TARGET: 'staging' },
  });

  expect(output.match(/^(?:before|after)\w+ got .*|^closed .*/gm)?.sort(), output).toEqual([
    'afterEach got browser = firefox, whose driver logged: open /ann',
    'afterEach got browser = webkit, whose driver logged: open /ann',
    'beforeAll got env = staging',
    'beforeEach got compression = br',
    'beforeEach got compression = br, locale = de',
    'beforeEach got compression = br, locale = fr',
    'beforeEach got compression = gzip',
    'beforeEach got compression = gzip, locale = de',
    'beforeEach got compression = gzip, locale = fr',
    'beforeEach got compression = identity',
    'beforeEach got compression = identity, locale = en',
    'beforeEach got locale = de, compression = undefined',
    'beforeEach got locale = fr, compression = gzip',
    'closed the driver for firefox',
    'closed the driver for webkit',
  ]);
  expect(reports.filter(existsSync)).toEqual(reports);
  expect(code, output).toBe(0);

  if (findBrowser() || process.env.EACH_HOOKS_REQUIRE_BROWSER) {
    expect(output.match(/^(?:launched|quit) .*/gm)).toEqual(
      ['english', 'german', 'no scripts'].flatMap((browser) => [`launched ${browser}`, `quit ${browser}`]),
    );
    expect(output).toMatch(/Tests +12 passed/);
    await expectScreenshotOnFailure();
  }

  const withoutBrowser = await execute('npm', ['test', '--silent'], {
    cwd: join(repository, 'examples/browsers'),
    env: { CHROME_BIN: 'no-such-browser' },
  });
  expect(withoutBrowser.output).toContain('found no Chromium');
  expect(withoutBrowser.output).toMatch(/Tests +12 skipped/);
  expect(withoutBrowser.code).toBe(0);
});

import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { execute, repository } from '../support/project.mjs';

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
  expect(code).toBe(0);
});

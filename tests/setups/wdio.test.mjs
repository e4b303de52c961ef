// WebdriverIO with a real Chromium, through a chromedriver on loopback. Nothing is downloaded.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startDriver } from '../../examples/webdriverio/chromium.js';
import { filesUnder } from '../support/case-files.mjs';
import { createProject, repository } from '../support/project.mjs';
import { testProject } from './support/project.mjs';

const { installed } = testProject(import.meta, {
  packages: ['@wdio/cli@9', '@wdio/local-runner@9', '@wdio/mocha-framework@9'],
});
const host = installed({ runner: 'mocha', bin: '@wdio/cli/bin/wdio.js', type: 'module', files: () => ({}) });
const example = filesUnder(join(repository, 'examples/webdriverio'));

let started;
beforeAll(async () => void (started = await startDriver(0)));
afterAll(() => started?.driver.kill());

/** `config` is code that changes the example's. */
async function runWdio(files, config = '{}') {
  const changed = `import EachHooks from 'each-hooks/wdio';
    import { chromium } from './chromium.js';
    import { config as base } from './wdio.conf.js';
    export const config = { ...base, ...${config} };`;
  const { start, read } = createProject(host, { ...example, ...files, 'changed.conf.js': changed });
  const { code, output } = await start(['run', 'changed.conf.js'], { DRIVER_PORT: String(started.port) });
  return {
    code,
    output,
    read,
    report: (folder = 'each-hooks-report') => JSON.parse(read(`${folder}/report.json`)),
  };
}

const rowsOf = ({ rows }) =>
  rows.map(({ args, status, flaky }) =>
    [...Object.values(args), status, ...(flaky ? ['flaky'] : [])].join(' '),
  );

it('runs the example, in which a hook starts a session for each device', async () => {
  const { code, output, report } = await runWdio({});
  expect(code, output).toBe(0);
  const { result, tables } = report();
  expect([result, tables.map(({ project }) => project)]).toEqual(['passed', ['chrome', 'chrome']]);
  expect(rowsOf(tables[0])).toEqual(['Android 15 Google Play passed', 'iOS 18 App Store passed']);
});

it('writes one report over spec files, retries and capabilities', async () => {
  const files = {
    'setup.js': `import { extend } from 'each-hooks';
      extend({ name: 'notes', afterTest: ({ args, attach }) => attach('note', 'size ' + args.size) });`,
    'specs/sizes.ts': `import { existsSync, writeFileSync } from 'node:fs';
      const isSecond = process.env.WDIO_WORKER_ID!.startsWith('1');
      let prepared: number;
      beforeEach((size: number, unit?: string) => { prepared = size; });
      describe('sizes', () => {
        for (const size of [1, 2]) {
          it('fits', () => {
            expect(prepared).toBe(size);
            if (!isSecond || size === 1 || existsSync('tried')) return;
            writeFileSync('tried', '');
            throw new Error('first try');
          });
        }
      });`,
    'specs/plain.cjs':
      "it('plain', () => { if (process.env.WDIO_WORKER_ID.startsWith('1')) throw new Error('always'); });",
  };
  const config = `{
    specs: ['./specs/*'], specFileRetries: 1, maxInstances: 2, capabilities: [chromium(), chromium()],
    mochaOpts: { ...base.mochaOpts, require: ['./setup.js'] },
    services: [[EachHooks, { outputDir: 'out', junit: true }]],
  }`;
  const { code, output, report, read } = await runWdio(files, config);
  expect(code, output).toBe(1);
  const { result, tables, files: listed, errors } = report('out');
  expect(
    tables.map(({ names }) => names),
    output,
  ).toEqual([['capability', 'size']]);
  expect(rowsOf(tables[0])).toEqual([
    ...['chrome #1 1 passed', 'chrome #1 2 passed'],
    ...['chrome #2 1 passed', 'chrome #2 2 passed flaky'],
  ]);
  expect(
    listed.map(({ file, state, otherTests }) => [file, state, otherTests.passed, otherTests.failed]),
  ).toEqual([
    ['specs/plain.cjs', 'finished', 1, 1],
    ['specs/sizes.ts', 'finished', 0, 0],
  ]);
  expect([result, errors.map(({ path }) => path)]).toEqual(['failed', [['chrome #2', 'plain']]]);
  expect(read(`out/${tables[0].rows[3].attachments[0].path}`)).toBe('size 2');
  expect(read('out/junit.xml')).toContain('chrome #2');
});

it('reports a spec file that does not load, and a worker that dies', async () => {
  const files = {
    'specs/broken.js': "throw new Error('broken');",
    'specs/dies.js': `it('dies', async () => { await browser.deleteSession(); process.kill(process.pid, 'SIGKILL'); });`,
  };
  const { code, output, report } = await runWdio(files, "{ specs: ['./specs/*'] }");
  expect(code, output).toBe(1);
  const { result, errors } = report();
  expect([result, errors.map(({ file, text }) => [file, text])]).toEqual([
    'failed',
    [
      ['specs/broken.js', expect.stringContaining('Error: broken')],
      ['specs/dies.js', expect.stringContaining('The worker ended')],
    ],
  ]);
});

it.each([
  ['{ services: [[EachHooks, { loop: true }]] }', /unknown option "loop".*loops.*outputDir/],
  ["{ framework: 'jasmine' }", /needs the framework "mocha"/],
])('refuses %s', async (config, message) => {
  const { code, output } = await runWdio({}, config);
  expect([code, output]).toEqual([1, expect.stringMatching(message)]);
});

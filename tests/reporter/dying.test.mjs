// However a run ends, the last green report does not stay. runs.mjs has Ctrl-C and crashed workers of Jest and Vitest.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { mochaProject } from '../mocha/project.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { repository, writeFiles } from '../support/project.mjs';
import { launch, quickJest, reportingProject } from './reporting.mjs';

const mocha = localMocha({ name: 'Mocha' });
const LAST_RUN = { 'each-hooks-report/report.json': '{ "version": 1, "result": "passed", "tables": [] }' };
const PASSES = "it('passes', () => {});";
const HANGS = 'await new Promise((resolve) => setTimeout(resolve, 600_000))';
const onPosix = it.skipIf(process.platform === 'win32');

const project = (host, files, config) =>
  host === mocha
    ? mochaProject(
        host,
        { ...LAST_RUN, ...files },
        {
          spec: '*.test.js',
          reporter: 'each-hooks/mocha-reporter',
          'reporter-option': ['junit'],
          timeout: 0,
          ...config,
        },
      )
    : reportingProject(
        host,
        { ...LAST_RUN, ...files },
        { options: { junit: true }, config: { maxWorkers: 1, ...config } },
      );

async function expectResult(host, result, files, config, args = []) {
  const { start, report, read } = project(host, { 'a.test.js': PASSES, ...files }, config);
  const { code } = await start([...(host === mocha ? [] : host.args), ...args]);
  expect(code).not.toBe(0);
  expect(report().result).toBe(result);
  expect(read('each-hooks-report/junit.xml')).toContain('<error ');
  return report();
}

const killing = (signal) => `async () => { process.kill(process.pid, '${signal}'); ${HANGS}; }`;

describe('Jest', () => {
  onPosix('is killed during a test', async () => {
    const files = { 'a.test.js': `it('dies', ${killing('SIGTERM')});` };
    expect(await expectResult(quickJest, 'incomplete', files)).toMatchObject({ notEnded: true });
  });

  onPosix('is killed during a global teardown', () =>
    expectResult(
      quickJest,
      'incomplete',
      { 'end.cjs': `module.exports = ${killing('SIGTERM')};` },
      { globalTeardown: './end.cjs' },
    ),
  );

  it('finds no tests', () => {
    const { folder, report } = project(quickJest, {});
    // Where its output is a pipe, Jest ends before it loads a reporter.
    const log = openSync(join(folder, 'log'), 'w');
    const run = (...args) =>
      spawnSync(process.execPath, [join(repository, 'node_modules', quickJest.bin), ...args], {
        cwd: folder,
        stdio: ['ignore', log, log],
      });
    expect([run().status, report().errors]).toEqual([1, [{ text: 'No tests found.' }]]);
    expect([run('--passWithNoTests').status, report().result]).toEqual([0, 'passed']);
    closeSync(log);
  });
});

describe('Vitest', () => {
  const setUp = (code) => [{ 'start.mjs': `export default ${code};` }, { globalSetup: './start.mjs' }];
  onPosix('is killed', () => expectResult(vitestVite, 'incomplete', ...setUp(killing('SIGKILL'))));
  it('has a global set-up that throws', () =>
    expectResult(vitestVite, 'failed', ...setUp("() => { throw new Error('down'); }")));
  it('finds no tests', () => expectResult(vitestVite, 'failed', {}, {}, ['nothing']));
});

describe('Mocha', () => {
  const requiring = (code) => [{ 'start.cjs': code }, { require: ['each-hooks/mocha', './start.cjs'] }];
  it('has a required file that throws', () =>
    expectResult(mocha, 'failed', ...requiring("throw new Error('down');")));
  it('has a global set-up that throws', () =>
    expectResult(
      mocha,
      'failed',
      ...requiring("exports.mochaGlobalSetup = () => { throw new Error('down'); };"),
    ));
  it('finds no tests', () => expectResult(mocha, 'failed', {}, { spec: 'nothing.js' }));
  it('meets an error after its last test', () =>
    expectResult(mocha, 'failed', {
      'a.test.js': `${PASSES} process.once('beforeExit', () => setTimeout(() => { throw new Error('late'); }));`,
    }));
  it('passes although a test has set an exit code, which Mocha takes back', async () => {
    const { folder, report } = project(mocha, {
      'a.test.js': `${PASSES} after(() => { process.exitCode = 3; });`,
    });
    await launch(mocha, folder, []).exit;
    expect(report().result).toBe('passed');
  });
  onPosix('is killed while a file loads', () =>
    expectResult(mocha, 'incomplete', { 'a.test.js': "process.kill(process.pid, 'SIGKILL');" }),
  );

  const hanging = (wait) => ({
    'a.test.js': `for (const n of [1, 2, 3]) it('row', async () => {
      if (n === 1) throw new Error('red');
      require('node:fs').writeFileSync('hangs', '');
      ${wait};
    });
    it('plain', () => {});`,
    'b.test.js': PASSES,
  });

  /** Like a terminal, signals Mocha and all its processes. */
  async function interrupt(files, config) {
    const { folder, report } = project(mocha, files, config);
    const { child, exit } = launch(mocha, folder, [], { detached: true });
    await vi.waitFor(() => expect(existsSync(join(folder, 'hangs'))).toBe(true), 120_000);
    process.kill(-child.pid, 'SIGINT');
    await exit;
    return report();
  }

  onPosix.each([[{}], [{ 'node-option': ['no-warnings'] }]])(
    'keeps the finished rows after Ctrl-C, with %j',
    async (config) => {
      const cutOff = { status: 'skipped', skipReason: 'the run ended before this test did' };
      expect(await interrupt(hanging(HANGS), config)).toMatchObject({
        result: 'failed',
        unfinished: ['a.test.js', 'b.test.js'],
        tables: [{ rows: [{ status: 'failed' }, cutOff, cutOff] }],
        files: [{ tests: [cutOff] }, { tests: [cutOff] }],
      });
    },
  );

  onPosix('still ends after Ctrl-C when a test loops for ever', async () => {
    expect((await interrupt(hanging('for (;;);'))).result).toBe('incomplete');
  });

  onPosix('lets tests have signals of their own', async () => {
    const { run, report } = project(mocha, {
      'a.test.js': `it('emits one', () => { process.emit('SIGINT', 'SIGINT'); });
        it('handles one', (done) => { process.once('SIGINT', () => done()); process.kill(process.pid, 'SIGINT'); setTimeout(() => {}, 1000); });`,
    });
    expect([(await run()).code, report().result, report().otherTests.passed]).toEqual([0, 'passed', 2]);
  });

  it('reports each run in watch mode, and starts none itself', async () => {
    const { folder, report } = project(mocha, { 'a.test.js': PASSES });
    const watcher = launch(mocha, folder, ['--watch']);
    const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 200 });
    await until(() => expect(report().files[0].tests).toMatchObject([{ status: 'passed' }]));
    await setTimeout(500);
    expect(watcher.output.match(/report written/g)).toHaveLength(1);

    writeFiles(folder, { 'a.test.js': "throw new Error('broken');" });
    await until(() => expect(report().errors).toMatchObject([{ origin: 'load' }]));
  });
});

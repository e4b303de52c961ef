import { expect, it } from 'vitest';
import { mochaProject } from './project.mjs';

const FILES = {
  'test/a.test.js': `const assert = require('node:assert');
describe('login', function () {
  this.retries(1);
  let tries = 0;
  for (const { os, password } of [{ os: 'ios', password: 'hunter2-ios' }, { os: 'web', password: 'hunter2-web' }]) {
    it(\`opens on \${os}\`, () => assert(os === 'ios', 'refused ' + password));
    it(\`closes on \${os}\`, () => assert(tries++ > 0));
  }
  it('plain', () => {});
});
describe('hooks', () => {
  beforeEach((db) => assert.equal(db, 'lite', 'no server'));
  for (const db of ['lite', 'pg', 'my']) it(db, () => {});
});`,
  'test/b.test.js': `require('each-hooks').extend({ name: 'no', skip: ({ args }) => args.env === 'prod' && 'not there' });
describe('once', () => {
  before((env) => { if (env === 'dev') throw new Error('no boot'); });
  for (const env of ['prod', 'dev', 'qa']) describe(env, () => it('works', () => {}));
});`,
  'test/c.test.js': "describe('c', () => it('fails', () => { throw new Error('outside'); }));",
};

const reporting = (host, files, config) =>
  mochaProject(host, files, { reporter: 'each-hooks/mocha-reporter', ...config });

const rowsOf = ({ tables }) =>
  tables.map(({ file, line, rows }) => [
    `${file}:${line}`,
    ...rows.map(({ args, status, flaky, skipReason }) =>
      [Object.values(args)[0], status, flaky && 'flaky', skipReason].filter(Boolean).join(' '),
    ),
  ]);

export function testReporter(host) {
  it.each([[[]], [['--parallel', '--jobs=2']]])(
    'prints the spec output and writes the report, with %j',
    async (args) => {
      const project = reporting(host, FILES);
      const { output, code } = await project.run(...args);
      expect(output).toMatch(/✔ opens on ios.*6 passing.*1 pending.*4 failing/s);
      expect(code).toBe(4);

      const report = project.report();
      expect(rowsOf(report).sort()).toEqual([
        ['test/a.test.js:13', 'lite passed', 'pg failed', 'my skipped its suite failed: no server'],
        ['test/a.test.js:6', 'ios passed', 'web failed'],
        ['test/a.test.js:7', 'ios passed flaky', 'web passed'],
        ['test/b.test.js:4', 'prod skipped not there', 'dev skipped its suite failed: no boot', 'qa passed'],
      ]);
      expect(report).toMatchObject({ result: 'failed', otherTests: { passed: 1, failed: 1, skipped: 0 } });
      expect(report.files.map(({ state }) => state)).toEqual(['finished', 'finished', 'finished']);
      expect(report.errors.map(({ file, path, text }) => [file, path, text.split('\n')[0]]).sort()).toEqual([
        ['test/b.test.js', ['once', 'dev'], 'Error: no boot'],
        ['test/c.test.js', ['c', 'fails'], 'Error: outside'],
      ]);
      const written = JSON.stringify(report) + project.read('each-hooks-report/index.html');
      expect(written).toContain('refused [redacted]');
      expect(written).not.toContain('hunter2');
    },
  );

  it('takes its options, and tells a filtered run and one that bailed', async () => {
    const project = reporting(host, FILES, { 'reporter-option': ['outputDir=out', 'redact=pin+os'] });
    expect((await project.run('--grep', 'opens on ios')).code).toBe(0);
    const filtered = project.report('out');
    expect(filtered.result).toBe('passed');
    expect(filtered.files.map(({ state }) => state)).toEqual(['filtered', 'filtered', 'filtered']);
    expect(
      filtered.tables.flatMap(({ rows }) => rows).find(({ status }) => status === 'passed').args.os,
    ).toBe('[redacted]');

    await project.run('--dry-run');
    expect(JSON.stringify(project.report('out'))).not.toContain('"status":"passed"');

    await project.run('--bail');
    expect(project.report('out').unfinished).toEqual(['test/a.test.js', 'test/b.test.js', 'test/c.test.js']);
  });

  it.each([[[]], [['--parallel', '--jobs=2']]])(
    'reports a file that does not load, with %j',
    async (args) => {
      const project = reporting(host, {
        'test/a.test.js': "it('a', () => {});",
        'test/b.test.js': "throw new Error('broken');",
      });
      expect((await project.run(...args)).code).toBe(1);
      const { result, errors, unfinished } = project.report();
      expect([result, errors.map(({ text }) => text)]).toEqual([
        'failed',
        [expect.stringContaining('broken')],
      ]);
      expect(unfinished).toContain('test/b.test.js');
    },
  );

  it("takes spec's own option, and lists what .only left out", async () => {
    const files = {
      'test/a.test.js': `it.only('differs', () => require('node:assert').strictEqual('a'.repeat(99), 'b'));
        it('other', () => {});`,
    };
    const project = reporting(host, files, { 'reporter-option': ['maxDiffSize=20'] });
    expect((await project.run('--no-forbid-only')).output).toContain('output truncated to 20 characters');
    expect(project.report().files[0].tests).toMatchObject([
      { status: 'failed' },
      { status: 'skipped', leftOut: true },
    ]);
    expect((await project.run('-O', 'outDir=x')).output).toContain('unknown reporter option "outDir"');
  });

  it('is a base class, and gives a test one result when afterTest throws', async () => {
    const files = {
      'mine.cjs': `module.exports = class extends require('each-hooks/mocha-reporter') {
        constructor(runner, options) {
          super(runner, options);
          runner.on('end', () => console.log('>', options.reporterOption.greeting, this.stats.tests));
        }
      };`,
      'test/a.test.js': `require('each-hooks').extend({ name: 'shot', afterTest() { throw new Error('no shot'); } });
        it('fails', () => { throw new Error('boom'); });
        it('passes', () => {});`,
    };
    const project = reporting(host, files, {
      reporter: './mine.cjs',
      'reporter-option': ['greeting=hello', 'outputDir=out'],
    });
    expect((await project.run()).log).toEqual(['hello 2']);
    expect(project.report('out').files[0].tests.map(({ errors }) => errors.join())).toEqual([
      expect.stringMatching(/boom.*no shot/s),
      expect.stringContaining('no shot'),
    ]);
  });
}

/** Needs mocha-multi-reporters. */
export function testAmongReporters(host) {
  it.each([[[]], [['--parallel', '--jobs=2']]])(
    'reports under mocha-multi-reporters, with %j',
    async (args) => {
      const reporters = {
        reporterEnabled: 'spec, each-hooks/mocha-reporter',
        reporterOptions: { forAll: true },
        eachHooksMochaReporterReporterOptions: { outputDir: 'out' },
      };
      const files = { ...FILES, 'reporters.json': JSON.stringify(reporters) };
      const project = reporting(host, files, {
        reporter: 'mocha-multi-reporters',
        'reporter-option': ['configFile=reporters.json'],
      });
      const { output, code } = await project.run('--grep', 'opens', ...args);

      expect([code, output.match(/✔ opens on ios/g).length]).toEqual([1, 1]);
      expect(rowsOf(project.report('out'))).toContainEqual(['test/a.test.js:6', 'ios passed', 'web failed']);
      expect(project.report('out').files.map(({ state }) => state)).toEqual([
        'filtered',
        'filtered',
        'filtered',
      ]);
    },
  );
}

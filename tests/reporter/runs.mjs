// The ways to run a suite that a reporter has to survive: shards, watch mode, projects, crashes and mocks.
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { createProject, writeFiles } from '../support/project.mjs';
import { cli, readJson, scratch } from './cli.mjs';
import { launch, reportingProject, sampleFiles, withoutTimes } from './reporting.mjs';

const tableOf = (rows) => `it.each(${JSON.stringify(rows)})('has %s', (value) => {});`;
/** With no timings from an earlier run, both runners start with the largest files. */
const FIRST = ' '.repeat(1000);
const outcomesIn = ({ tables }) =>
  tables.flatMap(({ rows }) => rows.map((row) => `${row.args.value} ${row.status}`));

export function testRuns(host) {
  const isJest = host.runner === 'jest';

  describe('with two projects', () => {
    let project, whole;
    beforeAll(async () => {
      const side = (name, tests) =>
        isJest
          ? { displayName: name, globals: { side: name }, testMatch: [`**/${tests}.test.js`] }
          : {
              extends: true,
              define: { side: JSON.stringify(name) },
              test: { name, include: [`${tests}.test.js`] },
            };
      const files = {
        ...sampleFiles('devices.test.js', 'shapes.test.js', 'helper.js', 'skipped.test.js'),
        'a.test.js': `import assert from 'node:assert';
          it.each([side + 1, side + 2])('has one title', (value) => { assert.notStrictEqual(value, 'left2'); });`,
      };
      project = reportingProject(host, files, {
        config: { projects: [side('left', '*'), side('right', 'a')] },
      });
      await project.run();
      whole = project.report();
    });

    it('keeps apart the different rows that they give one file', () => {
      const tables = whole.tables.filter(({ file }) => file === 'a.test.js');
      expect(tables.map((table) => [table.project, ...outcomesIn({ tables: [table] })])).toEqual([
        ['left', 'left1 passed', 'left2 failed'],
        ['right', 'right1 passed', 'right2 passed'],
      ]);
      expect(tables[0].rows[1].errors[0]).toMatch(/[ (]a\.test\.js:2:\d+\)?$/);
    });

    it('merges shards into the report of one whole run', async () => {
      const shards = [];
      for (const shard of ['2/2', '1/2']) {
        await project.run({ args: [`--shard=${shard}`, '--maxWorkers=1'] });
        shards.push(project.report());
      }
      const folder = scratch({ 'a.json': shards[0], 'b.json': shards[1] });
      const { stdout } = cli(folder, ['merge', 'a.json', 'b.json', '--out', 'all']);

      expect(shards.map(({ tables }) => tables.length)).not.toContain(0);
      expect(withoutTimes(readJson(folder, 'all/report.json'))).toEqual(withoutTimes(whole));
      expect(stdout).toContain('platform = ios: 12 of 12 failed; others: 0 of 188');
    });
  });

  it('keeps the condition in watch mode, shows no stale rows after a rerun, and starts no run itself', async () => {
    const project = reportingProject(
      host,
      { 'a.test.js': tableOf(['old', 'unwanted']), 'b.test.js': tableOf(['b']) },
      // The harness's own results.json must not be what starts a run.
      { config: { maxWorkers: 1, ...(isJest && { watchPathIgnorePatterns: ['results.json'] }) } },
    );
    const watcher = launch(host, project.folder, isJest ? ['--watchAll', '--no-watchman'] : ['--watch'], {
      env: { EACH_HOOKS_WHERE: 'value != unwanted' },
    });
    const shows = (outcomes, timeout) =>
      vi.waitFor(() => expect(outcomesIn(project.report())).toEqual(outcomes), { timeout, interval: 100 });

    await shows(['old passed', 'unwanted skipped', 'b passed'], 90_000);
    // A change during a run is lost on Jest, so it waits for the run's end, and is repeated if it does not show.
    await setTimeout(500);
    rmSync(join(project.folder, 'b.test.js'));
    await vi.waitFor(
      () => {
        writeFiles(project.folder, { 'a.test.js': tableOf(['new', 'unwanted']) });
        return shows(['new passed', 'unwanted skipped'], 10_000);
      },
      { timeout: 90_000 },
    );
    await vi.waitFor(
      () => expect(project.read('each-hooks-report/index.html')).not.toContain('has old'),
      10_000,
    );

    // Comes to rest: in a loop, Jest would go on starting runs.
    await vi.waitFor(
      async () => {
        const before = watcher.output;
        await setTimeout(3000);
        expect(watcher.output).toBe(before);
      },
      { timeout: 60_000 },
    );
  });

  it('keeps the other files when a worker crashes, a file does not load, or no test catches an error', async () => {
    const files = {
      'a.test.js': tableOf(['a']) + FIRST,
      'b.test.js': `${tableOf(['b'])}
        afterAll(() => {
          setTimeout(() => { throw new Error('nobody caught this'); });
          return new Promise((resolve) => setTimeout(resolve, 100));
        });${FIRST}`,
      'broken.test.js': `${tableOf(['lost'])} throw new Error('does not load');${FIRST}`,
      'crash.test.js': "it.each([1, 2])('crashes %i', (n) => process.kill(process.pid, 'SIGKILL'));",
    };
    // Vitest 3 runs nothing after a crash, so there the crash has to come last.
    const project = reportingProject(host, files, { config: isJest ? {} : { maxWorkers: 1, minWorkers: 1 } });
    const { code, output } = await project.start(host.args);
    const { tables, unfinished, errors, result } = project.report();

    expect([code, result]).toEqual([1, 'failed']);
    expect(tables.flatMap(({ rows }) => rows).filter(({ status }) => status !== 'skipped')).toMatchObject([
      { title: 'has a', status: 'passed' },
      { title: 'has b', status: 'passed' },
    ]);
    expect(unfinished).toEqual(['broken.test.js', 'crash.test.js']);
    for (const [file, origin, text] of [
      ['broken.test.js', 'load', 'does not load'],
      ['b.test.js', 'unhandled', 'nobody caught this'],
    ])
      expect(errors).toContainEqual(
        expect.objectContaining({ file, origin, text: expect.stringContaining(text) }),
      );
    expect(output).toContain('files that did not finish: broken.test.js, crash.test.js');
  });

  it.runIf(isJest)("keeps the earlier files when a test exits Jest's own process", async () => {
    const project = reportingProject(host, {
      'a.test.js': tableOf(['a']) + FIRST,
      'exit.test.js': "it.each([1])('exits', (value) => process.exit(value));",
    });
    await project.start([...host.args, '--runInBand']);
    expect(outcomesIn(project.report())).toEqual(['a passed']);
    expect(project.report().unfinished).toEqual(['exit.test.js']);
  });

  const oneAtATime = isJest ? { maxWorkers: 1 } : { maxWorkers: 1, minWorkers: 1 };
  const leftoversIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('each-hooks'));

  it('keeps the finished rows after --bail, and lists the rest', async () => {
    const files = {
      'a.test.js': tableOf(['a']) + FIRST + FIRST,
      'b.test.js': `it.each(['b'])('fails', (value) => expect(value).toBe(''));${FIRST}`,
      'c.test.js': tableOf(['c']),
    };
    const project = reportingProject(host, files, { config: { ...oneAtATime, bail: 1 } });
    const temporary = scratch();
    const { code } = await project.start(host.args, { TMPDIR: temporary });

    expect(code).toBe(1);
    expect(outcomesIn(project.report())).toEqual(['a passed', 'b failed']);
    expect(project.report()).toMatchObject({ result: 'failed', unfinished: ['c.test.js'] });
    expect(leftoversIn(temporary)).toEqual([]);
  });

  describe.skipIf(process.platform === 'win32')('after Ctrl-C', () => {
    const hanging = (wait) => `
      import { writeFileSync } from 'node:fs';
      it.each(['done', 'hangs', 'never'])('is %s', async (value) => {
        if (value !== 'hangs') return;
        await new Promise((resolve) => setTimeout(resolve, 1000));
        writeFileSync(process.env.SIGN + expect.getState().testPath.at(-'x.test.js'.length), '');
        ${wait};
      }, 600_000);${FIRST}`;

    /** Like a terminal, signals the runner and all its processes, once the named files hang. */
    async function interrupt(files, config, names) {
      const project = reportingProject(host, files, { config });
      const temporary = scratch();
      const env = { TMPDIR: temporary, SIGN: join(temporary, 'hangs-') };
      const { child, exit } = launch(host, project.folder, host.args, { env, detached: true });
      const hang = () => expect(names.filter((name) => !existsSync(env.SIGN + name))).toEqual([]);
      await vi.waitFor(hang, { timeout: 120_000, interval: 200 });
      process.kill(-child.pid, 'SIGINT');
      await exit;
      await vi.waitFor(() => expect(leftoversIn(temporary)).toEqual([]), 10_000);
      return project;
    }

    it.each(isJest ? [1, 2] : [1])(
      'keeps the finished rows of %i workers, and lists the rest',
      async (maxWorkers) => {
        const stuck = ['b', 'c'].slice(0, maxWorkers);
        const files = { 'a.test.js': tableOf(['a']) + FIRST + FIRST, 'z.test.js': tableOf(['z']) };
        for (const name of stuck) files[`${name}.test.js`] = hanging('await new Promise(() => {})');
        const report = (await interrupt(files, { ...oneAtATime, maxWorkers }, stuck)).report();

        expect(outcomesIn(report)).toEqual([
          'a passed',
          ...stuck.flatMap(() => ['done passed', 'hangs skipped', 'never skipped']),
        ]);
        expect(report.tables[1].rows[1].skipReason).toBe('the run ended before this test did');
        expect(report.unfinished).toEqual([...stuck, 'z'].map((name) => `${name}.test.js`));
        expect(report.result).not.toBe('passed');
      },
    );

    it.runIf(isJest)('still ends, and leaves no folder, when a test loops for ever', () =>
      interrupt({ 'b.test.js': hanging('for (;;);') }, oneAtATime, ['b']),
    );
  });

  it('takes options, is out of reach of mocks, leaves no other trace, and turns red if the run fails after its tests', async () => {
    const teardown = "() => { process.exitCode = 1; throw new Error('late'); }";
    const mocks = isJest ? 'jest' : 'vi';
    const files = {
      'after.mjs': `export ${isJest ? 'default' : 'const teardown ='} ${teardown};`,
      'out/notes.txt': 'mine',
      'out/report.json': 'x'.repeat(100_000),
      'a.test.js': `
        ${mocks}.mock('node:fs');
        ${mocks}.useFakeTimers();
        ${isJest ? "jest.spyOn(jest.requireActual('fs'), 'writeFileSync').mockImplementation(() => {}); process.env = {};" : ''}
        it.each([['12' + '345', 'shown']])('unlocks', (userPin, token) => {});`,
    };
    const options = { outputDir: isJest ? '<rootDir>/out' : 'out', redact: ['PIN'] };
    const project = reportingProject(host, files, {
      options,
      config: isJest
        ? { globalTeardown: './after.mjs' }
        : { globalSetup: './after.mjs', reporters: [['blob', { outputFile: 'blob.json' }]] },
    });
    const temporary = scratch();
    const { code, output } = await project.run({
      args: isJest ? ['--runInBand'] : [],
      env: { TMPDIR: temporary },
    });

    expect(output).toContain('each-hooks: run passed');
    expect([code, project.report('out').result]).toEqual([1, 'failed']);
    expect(project.read('out/index.html')).toContain('The runner failed the run outside its tests');
    expect(project.report('out').tables[0].rows[0].args).toEqual({ userPin: '[redacted]', token: 'shown' });
    expect(readdirSync(join(project.folder, 'out')).sort()).toEqual([
      'index.html',
      'notes.txt',
      'report.json',
    ]);
    expect(project.read('out/notes.txt')).toBe('mine');
    expect(leftoversIn(temporary)).toEqual([]);
    if (!isJest) expect(project.read('blob.json')).not.toContain('EACH_HOOKS_RECORD');
  });

  it('fails the run when the report cannot be written', async () => {
    const project = reportingProject(host, { 'a.test.js': tableOf(['a']) });
    mkdirSync(join(project.folder, 'each-hooks-report/report.json'), { recursive: true });
    const { code, output } = await project.run();
    expect([code, output]).toEqual([1, expect.stringContaining('each-hooks: could not write the report to')]);
  });

  it('refuses an unknown option', () => {
    const Reporter = createRequire(import.meta.url)(`../../dist/${host.runner}-reporter.js`);
    const options = { outDir: 'x' };
    expect(() => (isJest ? new Reporter({ rootDir: '.' }, options) : new Reporter(options))).toThrow(
      'each-hooks: unknown reporter option "outDir". The options are outputDir, redact, reveal and junit.',
    );
  });

  it('reads and writes nothing without the reporter', async () => {
    const code = `
      let reads = 0;
      it.each([{ get total() { return ++reads; }, user: { get token() { return ++reads; } } }])('is not read', () => {
        expect(reads).toBe(0);
      });`;
    const project = createProject(host, { 'a.test.js': code }, { config: isJest ? {} : { globals: true } });
    expect((await project.run()).files['a.test.js'].tests).toMatchObject([{ status: 'passed' }]);
    expect(existsSync(join(project.folder, 'each-hooks-report'))).toBe(false);
  });
}

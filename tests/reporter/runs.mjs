// The ways to run a suite that a reporter has to survive: shards, watch mode, projects, crashes and mocks.
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { createProject, writeFiles } from '../support/project.mjs';
import { cli, readJson, scratch } from './cli.mjs';
import { launch, reportingProject, sampleFiles, withoutTimes } from './reporting.mjs';

const tableOf = (rows) => `it.each(${JSON.stringify(rows)})('has %s', (value) => {});`;
/** With no timings from an earlier run, both runners start with the largest files. */
const FIRST = ' '.repeat(1000);
const valuesIn = ({ tables }) => tables.flatMap(({ rows }) => rows.map(({ args }) => args.value));

export function testRuns(host) {
  const isJest = host.runner === 'jest';

  it('merges shards into the report of one whole run', async () => {
    const project = reportingProject(
      host,
      sampleFiles('devices.test.js', 'shapes.test.js', 'helper.js', 'skipped.test.js'),
      { config: { maxWorkers: 1 } },
    );
    await project.run();
    const whole = project.report();
    const shards = [];
    for (const shard of ['2/2', '1/2']) {
      await project.run({ args: [`--shard=${shard}`] });
      shards.push(project.report());
    }
    const folder = scratch({ 'a.json': shards[0], 'b.json': shards[1] });
    const { stdout } = cli(folder, ['merge', 'a.json', 'b.json', '--out', 'all']);

    expect(shards.map(({ tables }) => tables.length)).not.toContain(0);
    expect(withoutTimes(readJson(folder, 'all/report.json'))).toEqual(withoutTimes(whole));
    expect(stdout).toContain('platform = ios: 12 of 12 failed; others: 0 of 188');
  });

  it('shows no stale rows after a rerun in watch mode, and starts no run itself', async () => {
    const project = reportingProject(
      host,
      { 'a.test.js': tableOf(['old', 'older']), 'b.test.js': tableOf(['b']) },
      // The harness's own results.json must not be what starts a run.
      { config: { maxWorkers: 1, ...(isJest && { watchPathIgnorePatterns: ['results.json'] }) } },
    );
    const watcher = launch(host, project.folder, isJest ? ['--watchAll', '--no-watchman'] : ['--watch']);
    // A change during a run is lost on Jest, so it is repeated until it shows.
    const until = (change, check) =>
      vi.waitFor(() => (check() || change(), expect(check()).toBe(true)), {
        timeout: 90_000,
        interval: 1000,
      });
    const values = () =>
      existsSync(join(project.folder, 'each-hooks-report/report.json')) ? valuesIn(project.report()) : [];

    await until(
      () => {},
      () => values().join() === 'old,older,b',
    );
    rmSync(join(project.folder, 'b.test.js'));
    await until(
      () => writeFiles(project.folder, { 'a.test.js': tableOf(['new']) }),
      () => values().join() === 'new',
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

  it('keeps the other files when a worker crashes or a file does not load', async () => {
    const files = {
      'a.test.js': tableOf(['a']) + FIRST,
      'b.test.js': tableOf(['b']) + FIRST,
      'broken.test.js': `${tableOf(['lost'])} throw new Error('does not load');${FIRST}`,
      'crash.test.js': "it.each([1, 2])('crashes %i', (n) => process.kill(process.pid, 'SIGKILL'));",
    };
    // Vitest 3 runs nothing after a crash, so there the crash has to come last.
    const project = reportingProject(host, files, { config: isJest ? {} : { maxWorkers: 1, minWorkers: 1 } });
    const { code, output } = await project.start(host.args);
    const { tables, unfinished } = project.report();

    expect(code).not.toBe(0);
    expect(tables.flatMap(({ rows }) => rows).filter(({ status }) => status !== 'skipped')).toMatchObject([
      { title: 'has a', status: 'passed' },
      { title: 'has b', status: 'passed' },
    ]);
    expect(unfinished).toEqual(['broken.test.js', 'crash.test.js']);
    expect(project.report().errors).toContainEqual(
      expect.objectContaining({
        file: 'broken.test.js',
        origin: 'load',
        text: expect.stringContaining('does not load'),
      }),
    );
    expect(output).toContain('files that did not finish: broken.test.js, crash.test.js');
  });

  it.runIf(isJest)("keeps the earlier files when a test exits Jest's own process", async () => {
    const project = reportingProject(host, {
      'a.test.js': tableOf(['a']) + FIRST,
      'exit.test.js': "it.each([1])('exits', (value) => process.exit(value));",
    });
    await project.start([...host.args, '--runInBand']);
    expect(valuesIn(project.report())).toEqual(['a']);
    expect(project.report().unfinished).toEqual(['exit.test.js']);
  });

  it('is red when the run fails after its tests', async () => {
    const teardown = "() => { process.exitCode = 1; throw new Error('late'); }";
    const project = reportingProject(
      host,
      {
        'a.test.js': tableOf(['a']),
        'after.mjs': `export ${isJest ? 'default' : 'const teardown ='} ${teardown};`,
      },
      { config: isJest ? { globalTeardown: './after.mjs' } : { globalSetup: './after.mjs' } },
    );
    const red = await project.run();
    expect([red.code, project.report().result]).toEqual([1, 'failed']);
    expect(project.read('each-hooks-report/index.html')).toContain(
      'The runner failed the run outside its tests',
    );
  });

  it('is red for an error that no test caught', async () => {
    const code = `${tableOf(['a'])}
      afterAll(() => {
        setTimeout(() => { throw new Error('nobody caught this'); });
        return new Promise((resolve) => setTimeout(resolve, 100));
      });`;
    const project = reportingProject(host, { 'a.test.js': code });
    expect((await project.run()).code).toBe(1);
    expect(project.report()).toMatchObject({
      result: 'failed',
      errors: [
        { file: 'a.test.js', origin: 'unhandled', text: expect.stringContaining('nobody caught this') },
      ],
      tables: [{ rows: [{ status: 'passed' }] }],
    });
  });

  const oneAtATime = isJest ? { maxWorkers: 1 } : { maxWorkers: 1, minWorkers: 1 };
  const outcomesIn = ({ tables }) =>
    tables.flatMap(({ rows }) => rows.map((row) => `${row.args.value} ${row.status}`));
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

  it('keeps apart two projects that run one file with different rows', async () => {
    const project = (name) =>
      isJest
        ? { displayName: name, globals: { side: name } }
        : { extends: true, define: { side: JSON.stringify(name) }, test: { name } };
    const code = `import assert from 'node:assert';
      it.each([side + 1, side + 2])('has one title', (value) => { assert.notStrictEqual(value, 'left2'); });`;
    const { run, report } = reportingProject(
      host,
      { 'a.test.js': code },
      { config: { projects: ['left', 'right'].map(project) } },
    );
    await run();

    expect(
      report().tables.map(({ project, rows }) => [
        project,
        ...rows.map((row) => `${row.args.value} ${row.status}`),
      ]),
    ).toEqual([
      ['left', 'left1 passed', 'left2 failed'],
      ['right', 'right1 passed', 'right2 passed'],
    ]);
    expect(report().tables[0].rows[1].errors[0]).toMatch(/[ (]a\.test\.js:2:\d+\)?$/);
  });

  it('is green for a green run, takes options, is out of reach of mocks, and leaves no other trace', async () => {
    const mocks = isJest ? 'jest' : 'vi';
    const files = {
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
      config: isJest ? {} : { reporters: [['blob', { outputFile: 'blob.json' }]] },
    });
    const temporary = scratch();
    const { code, output } = await project.run({
      args: isJest ? ['--runInBand'] : [],
      env: { TMPDIR: temporary },
    });

    expect([code, project.report('out').result, project.report('out').errors]).toEqual([
      0,
      'passed',
      undefined,
    ]);
    expect(output).toContain('each-hooks: run passed');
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

  it('refuses an unknown option', async () => {
    const project = reportingProject(host, { 'a.test.js': tableOf(['a']) }, { options: { outDir: 'x' } });
    const { code, output } = await project.start(host.args);
    expect(code).toBe(1);
    expect(output).toContain(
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

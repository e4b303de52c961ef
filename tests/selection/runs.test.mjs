// Selection, marks and reruns from the command line to the report, under the real runners.
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { runsEverything } from '../support/everything.mjs';
import { launch, quickJest } from '../reporter/reporting.mjs';
import { filesIn } from '../support/docs.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { createProject, execute, repository, writeFiles } from '../support/project.mjs';

const CLI = join(repository, 'dist/cli.js');
const MARKS = filesIn('docs/selecting.md');
const HEADER =
  "import { appendFileSync } from 'node:fs';\nconst ran = (id) => appendFileSync('ran.log', `${id}\\n`);\n";

function projectOf(host, files) {
  const reporter = `each-hooks/${host.runner}-reporter`;
  const config = {
    jest: { reporters: [reporter], maxWorkers: 1 },
    vitest: { reporters: [reporter], globals: true, maxWorkers: 1 },
    mocha: { reporter },
  }[host.runner];
  const { folder, read } = createProject(host, {}, { config, plugin: { loops: true } });
  const write = (texts) =>
    writeFiles(
      folder,
      Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, HEADER + text])),
    );
  write(files);
  const runner = [
    process.execPath,
    join(repository, 'node_modules', host.bin),
    ...(host.runner === 'vitest' ? ['run'] : []),
  ];
  const cli = (...args) => execute(process.execPath, [CLI, ...args], { cwd: folder, env: host.env });
  const report = (name = 'each-hooks-report') => JSON.parse(read(`${name}/report.json`));

  /** `ran` is what the tests logged, sorted. */
  async function run(options = [], args = []) {
    rmSync(join(folder, 'ran.log'), { force: true });
    const result = await cli('run', ...options, '--', ...runner, ...args);
    const ran = existsSync(join(folder, 'ran.log')) ? read('ran.log').trim().split('\n').sort() : [];
    return { ...result, ran };
  }
  const keep = (name) => renameSync(join(folder, 'each-hooks-report'), join(folder, name));
  return { folder, read, write, run, cli, report, keep };
}

const rowsOf = ({ tables }) => tables.flatMap(({ rows }) => rows);

describe.for([quickJest, vitestVite, localMocha({ name: 'Mocha' })])('$name', (host) => {
  const isMocha = host.runner === 'mocha';

  it('runs one job per value, also in workers, whose reports merge into the whole run', async () => {
    const project = projectOf(host, {
      'a.test.js': `
        for (const engine of ['pg', 'sqlite', 'sqlite']) it('sorts', () => (ran(engine), expect(engine).toBe('pg')));
        it.each(['hunter22', 'other1'])('signs in', (password) => ran(password));`,
      'b.test.js': `it.each(['sqlite'])('on %s', (engine) => ran('only ' + engine));`,
    });
    const sqlite = await project.run(['--where', 'engine=sqlite']);
    expect(sqlite.ran, sqlite.output).toEqual(['hunter22', 'only sqlite', 'other1', 'sqlite', 'sqlite']);
    project.keep('report-sqlite');

    // This leaves out all of b.test.js, which must neither fail nor go missing.
    const inWorkers = isMocha ? ['--parallel', '--jobs=2', '--forbid-pending'] : ['--maxWorkers=2'];
    const pg = await project.run(['--where', 'engine = pg|pq and password = hunter22'], inWorkers);
    expect([pg.code, pg.ran, project.report().result], pg.output).toEqual([0, ['hunter22', 'pg'], 'passed']);
    expect(pg.output).toContain('where engine = pg|pq and password = [redacted]: left out 4 rows');
    expect(pg.output).toContain('No row has engine = pq. The nearest values are pg, sqlite.');
    expect(pg.output).toContain('hid the values of password');
    expect(rowsOf(project.report()).map(({ leftOut }) => leftOut)).toEqual([
      undefined,
      true,
      true,
      undefined,
      true,
      true,
    ]);
    project.keep('report-pg');

    await project.cli('merge', 'report-*/report.json');
    expect(rowsOf(project.report()).map(({ status }) => status)).toEqual([
      'passed',
      'failed',
      'failed',
      'passed',
      'passed',
      'passed',
    ]);
  });

  // The warning is worked out from the report, so one runner shows it.
  it.runIf(isMocha || runsEverything)('warns of a condition that matches no row', async () => {
    const project = projectOf(host, {
      'a.test.js': `it.each(['pg', 'sqlite'])('on %s', (engine) => ran(engine));`,
    });
    const { code, ran, output } = await project.run(['--where', 'engine=sqllite']);
    expect([code, ran], output).toEqual([0, []]);
    expect(output).toContain('left out 2 rows');
    expect(output).toContain(
      'matched no row. No row has engine = sqllite. The nearest values are sqlite, pg.',
    );
  });

  // For Jest and Vitest, the reporter's test of watch mode has a condition.
  it.runIf(isMocha)('keeps the condition in watch mode', async () => {
    const file = (run) => ({
      'a.test.js': `it.each(['mysql', 'pg'])('on %s', (engine) => ran('${run} ' + engine));`,
    });
    const project = projectOf(host, file('first'));
    launch(host, project.folder, ['--watch'], { env: { EACH_HOOKS_WHERE: 'engine=pg' } });
    await vi.waitFor(() => expect(project.read('ran.log')).toContain('first pg'), 90_000);
    // A change during a run may be lost, so it is repeated until it shows.
    const hasRunAgain = () => project.read('ran.log').includes('second pg') || project.write(file('second'));
    await vi.waitUntil(hasRunAgain, { timeout: 90_000, interval: 2000 });
    expect(project.read('ran.log')).not.toContain('mysql');
  });

  it("reports the known failures of the docs' marks, and runs again only what failed", async () => {
    const check = 'const check = (id, isBad) => { ran(id); expect(isBad && !FIXED).toBe(false); };';
    const files = (isFixed) => ({
      '[id].test.js': `${isFixed ? '\n\n' : ''}const FIXED = ${isFixed}; ${check}
        it.each([1, 2, 3])('equal', (n) => check('row ' + n, n === 2));
        it.each([1, 2, 3])('equal', (n) => check('twin table ' + n, false));
        it.each(['first1', 'second2'])('hides %s', (token) => check(token, token === 'second2'));
        it.each([[FIXED ? 'new' : 'old', 1], ['kept', 2]])('changes', (v, id) => check('changed ' + v, v === 'old'));
        it.each([[1, 0]])('moves', (n, id) => check('stays ' + n, false));
        it.each([[FIXED ? 2 : 1, 0]])('moves', (n, id) => check('moved ' + n, true));
        describe('block', () => {
          it('plain', () => check('plain 1', false));
          it('plain', () => check('plain 2', true));
          for (const size of [1, 2]) it('loops ' + size, () => check('loop ' + size, size === 1));
        });`,
      'green-[id].test.js': `it.each([1])('passes', (n) => ran('green'));`,
      'plain.test.js': `const FIXED = ${isFixed}; ${check}\nit('fails', () => check('no table', true));`,
      'hook.test.js': `const FIXED = ${isFixed}; ${check}
        describe('block', () => {
          afterAll(() => check('afterAll', true));
          it.each([1])('passes', (n) => ran('under a hook'));
        });`,
    });
    const project = projectOf(host, { ...files(false), ...MARKS });
    expect((await project.run()).code).not.toBe(0);
    const marked = project.report().tables.filter(({ file }) => file in MARKS);
    expect(rowsOf({ tables: marked }).map(({ status, knownFailure }) => [status, knownFailure])).toEqual([
      ['passed', undefined],
      ['passed', 'separators are not read yet'],
      ['skipped', undefined],
      ['passed', undefined],
      ['passed', 'no ICU'],
    ]);
    project.keep('first');
    project.write(files(true));

    const { code, ran, output } = await project.run(['--failed=first/report.json']);
    expect([code, ran], output).toEqual([
      0,
      [
        'afterAll',
        'changed kept',
        'changed new',
        'loop 1',
        'moved 2',
        'no table',
        'plain 2',
        'row 2',
        'second2',
        'stays 1',
        'under a hook',
      ],
    ]);
    await project.cli('merge', 'first/report.json', 'each-hooks-report/report.json', '--out', 'merged');
    const merged = project.report('merged');
    const tables = merged.tables.filter(({ file }) => !(file in MARKS));
    expect([merged.result, rowsOf({ tables }).map(({ status }) => status)]).toEqual([
      'passed',
      Array(16).fill('passed'),
    ]);

    expect(await project.run(['--failed'])).toMatchObject({
      code: 0,
      ran: [],
      output: expect.stringContaining('nothing failed'),
    });
  });

  it.runIf(isMocha)('runs again what a failed hook kept from running, in workers', async () => {
    const files = (isFixed) => ({
      'a.test.js': `
        describe('hooked', () => {
          beforeEach(() => expect(${isFixed}).toBe(true));
          for (const n of [1, 2]) it('row', () => ran('row ' + n));
          it('plain', () => ran('plain'));
          it.skip('never', () => {});
        });
        describe('twins', () => {
          it('twin', () => ran('twin 1'));
          it('twin', () => (ran('twin 2'), expect(${isFixed}).toBe(true)));
        });`,
      'b.test.js': `it('fails', () => (ran('b'), expect(${isFixed}).toBe(true)));`,
    });
    const project = projectOf(host, files(false));
    const parallel = ['--parallel', '--jobs=2'];
    await project.run([], parallel);
    project.keep('first');
    project.write(files(true));

    const { ran, output } = await project.run(['--failed=first/report.json'], parallel);
    expect(ran, output).toEqual(['b', 'plain', 'row 1', 'row 2', 'twin 2']);
    await project.cli('merge', 'first/report.json', 'each-hooks-report/report.json');
    expect(project.report()).toMatchObject({ result: 'passed', otherTests: { passed: 4, skipped: 1 } });
  });

  it.runIf(host.runner !== 'jest')('takes `only` where the runner takes its own', async () => {
    const keys = MARKS['keys.test.js'];
    const project = projectOf(host, {
      'a.test.js': `${keys}\nit.each([{ n: 1 }, { n: 2, only: true }])('row', ({ n }) => ran(n));`,
      'b.test.js': `it('elsewhere', () => ran('b'));`,
    });
    const allowed = await project.run();
    expect([allowed.code, allowed.ran], allowed.output).toEqual([0, isMocha ? ['2'] : ['2', 'b']]);

    const refused = await project.run([], [isMocha ? '--forbid-only' : '--allowOnly=false']);
    expect(refused.code).toBe(1);
    expect(refused.output).toMatch(/--forbid-only|Unexpected \.only/);
    expect(refused.ran).not.toContain('2');
  });

  it('fails on a malformed variable, and runs no row', async () => {
    const project = projectOf(
      { ...host, env: { ...host.env, EACH_HOOKS_WHERE: 'engine pg' } },
      {
        'a.test.js': `it.each(['pg'])('on %s', (engine) => ran(engine));`,
      },
    );
    const { code, ran, output } = await project.run();
    expect([code, ran], output).toEqual([1, []]);
    expect(output).toContain('the condition is malformed at character 10');
  });
});

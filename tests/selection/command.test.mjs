// `each-hooks run` around a stand-in for the runner.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, row, scratch, table } from '../reporter/cli.mjs';
import { repository } from '../support/project.mjs';

const node = (code) => [process.execPath, '-e', code, '--'];
const ECHO = node(`
  const { EACH_HOOKS_WHERE: where, EACH_HOOKS_FAILED: path } = process.env;
  const rerun = path && JSON.parse(fs.readFileSync(path));
  console.log(JSON.stringify({ where, path, narrowed: Object.keys(rerun ?? {}).length, args: process.argv.slice(1) }));`);

function rerun(report, files = ['a.test.js']) {
  const folder = scratch({
    'r.json': { version: 1, tables: [], ...report },
    ...Object.fromEntries(files.map((file) => [file, ''])),
  });
  const result = cli(folder, ['run', '--failed=r.json', '--', ...ECHO]);
  return { ...result, ...JSON.parse(/^\{.*/m.exec(result.stdout)?.[0] ?? '{}') };
}
const failing = (more) => table('t', [row(0, { n: 1 }, 'Error')], more);

it('sets the condition, and passes on the arguments and the exit code', () => {
  const { stdout } = cli('.', ['run', '--where', 'a="$x"', '--where=b=1', '--', ...ECHO, '--failed', 'a b']);
  expect(JSON.parse(stdout)).toMatchObject({ where: 'a="$x", b=1', args: ['--failed', 'a b'] });
  expect(cli('.', ['run', '--', ...node('process.exit(7)')]).status).toBe(7);
});

it.skipIf(process.platform === 'win32').each([
  ['SIGTERM', '', [null, 'SIGTERM']],
  ['SIGINT', "process.on('SIGINT', () => process.exit(5));", [5, null]],
])('passes on %s, and ends as the command does', async (signal, handler, ending) => {
  const command = node(`${handler} console.log('ready'); setInterval(() => {}, 1000);`);
  const child = spawn(process.execPath, [join(repository, 'dist/cli.js'), 'run', '--', ...command]);
  await once(child.stdout, 'data');
  child.kill(signal);
  // The pipes close only when the command has ended too.
  expect(await once(child, 'close')).toEqual(ending);
});

it.each([
  [['--where', 'a=1'], 2, 'run needs a command after "--".'],
  [['npx', 'jest'], 2, 'The command goes after "--".'],
  [['--wher', 'a=1', '--', 'x'], 2, "Unknown option '--wher'"],
  [['--where', 'a=1,', '--', 'x'], 2, 'malformed at character 5'],
  [['--where', '', '--', 'x'], 2, 'malformed at character 1'],
  [['--failed', '--', 'x'], 1, 'cannot rerun each-hooks-report/report.json: there is no such file.'],
  [['--', './no-such-command'], 127, 'cannot run ./no-such-command: there is no such command.'],
])('refuses %j', (args, status, message) => {
  expect(cli(scratch(), ['run', ...args])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

it("reruns from the first release's report, and leaves no file behind", () => {
  const { args, narrowed, path } = rerun({ tables: [failing()] });
  expect([args, narrowed, existsSync(path)]).toEqual([['a.test.js'], 1, false]);
});

it.each([
  ['did not finish', { state: 'unfinished' }],
  ['only counts its failed tests', { state: 'finished', otherTests: { failed: 1, passed: 0, skipped: 0 } }],
])('runs a file whole that %s', (_, file) => {
  expect(rerun({ files: [{ file: 'a.test.js', ...file }] })).toMatchObject({
    args: ['a.test.js'],
    narrowed: 0,
  });
});

it.each([{ notEnded: true }, { errors: [{ text: 'unhandled' }] }])('runs everything after %j', (report) => {
  const result = rerun({ ...report, tables: [failing()] });
  expect(result).toMatchObject({ args: [], narrowed: 0, stdout: expect.stringContaining('everything runs') });
});

it('keeps Vitest from a file whose path only holds that of a failed one', () => {
  const names = ['a.test.js', 'data.test.js', 'b.test.js'];
  const files = names.map((file) => ({ file, state: 'finished', runner: 'vitest' }));
  expect(rerun({ files, tables: [failing()] }, names).args).toEqual(['a.test.js', '--exclude=data.test.js']);
});

it('tells of a failed file that is gone, and fails if all are', () => {
  const tables = [failing(), failing({ file: 'gone.test.js' })];
  expect(rerun({ tables })).toMatchObject({
    args: ['a.test.js'],
    stdout: expect.stringContaining('gone.test.js'),
  });
  expect(rerun({ tables }, [])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot find a.test.js'),
  });
});

it('tells of the failures of other packages, and does not call that nothing', () => {
  const folder = scratch({ 'package.json': { name: 'web' }, 'a.test.js': '' });
  function rerunWith(failure) {
    const own = table('t', [row(0, { n: 1 }, failure)], { package: 'web' });
    const tables = [failing({ package: 'api' }), own];
    return cli(folder, ['run', `--failed=${scratch({ r: { version: 1, tables } })}/r`, '--', ...ECHO]);
  }
  expect(rerunWith()).toMatchObject({ status: 1, stderr: expect.stringContaining('failures in api') });
  expect(rerunWith('no')).toMatchObject({ status: 0, stdout: expect.stringContaining('failures in api') });
});

it('reruns a file that failed in only one of two projects without a name', () => {
  const entry = (file, failure) => ({ file, state: 'finished', tests: [row(0, {}, failure)] });
  const files = [entry('a.test.js', 'no'), entry('a.test.js'), entry('b.test.js', 'no')];
  expect(rerun({ files }, ['a.test.js', 'b.test.js']).args).toEqual(['a.test.js', 'b.test.js']);
});

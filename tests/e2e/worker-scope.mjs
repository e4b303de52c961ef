// Several files with one base module, whose value has `scope: 'worker'`.
import { expect, it } from 'vitest';
import { createProject } from '../support/project.mjs';

const BASE = `
import { appendFileSync } from 'node:fs';
import { extend, sharedBy } from 'each-hooks';

export const log = (line) => appendFileSync('log.txt', line + '\\n');
const open = (what) => async ({ args, get, onFinished }) => {
  if (what === 'schema') await get('db');
  log('open ' + what + ' ' + args.engine);
  onFinished(async () => {
    log('close ' + what + ' ' + args.engine);
    if (what === 'db' && args.engine === 'pg') throw new Error('the teardown broke');
  });
  return args.engine;
};
const defaults = { engine: 'sqlite' };
export const { withValues } = extend({
  name: 'database',
  resolve: {
    db: sharedBy(['engine'], open('db'), { scope: 'worker', defaults }),
    schema: sharedBy(['engine'], open('schema'), { defaults }),
  },
});
export const checkPlain = withValues(({ db }) => log('test ' + db));
`;

const TABLE = `
import { log, withValues } from './base';
afterEach(withValues(() => log('after')));
describe('rows', () => {
  it.each([{ engine: 'pg' }, { engine: 'sqlite' }])('on $engine', withValues(({ schema }) => log('test ' + schema)));
});
`;

const FILES = {
  'base.js': BASE,
  'a.test.js': TABLE,
  'b.test.js': TABLE,
  'c.test.js': `
    import { log, withValues } from './base';
    describe('plain', () => {
      beforeAll(withValues(({ db }) => log('seed ' + db)));
      it('has no table', withValues(({ db }) => log('test ' + db)));
    });`,
  'd.test.js': `
    import { checkPlain } from './base';
    describe('marked by the base', () => { it.each([{ size: 1 }])('has no call of its own', checkPlain); });`,
};

const count = (lines, line) => lines.filter((other) => other === line).length;

/** `keepsValues` says whether the host, as it is given, runs all the files with one set of modules. */
export function testWorkerScope(host, { keepsValues, config, args }) {
  it(`brings the base into each file, and keeps its value for ${keepsValues ? 'the run' : 'a file'}`, async () => {
    const project = createProject(host, FILES, { config });
    const { code, output, files } = await project.run({ args });
    const log = project.read('log.txt').trim().split('\n');

    const statuses = Object.values(files).flatMap(({ tests }) => tests.map(({ status }) => status));
    expect(statuses, output).toEqual(Array(6).fill('passed'));
    expect(output).not.toMatch(/applies to .* alone/);
    const times = (step) =>
      ['db pg', 'db sqlite', 'schema pg', 'schema sqlite'].map((what) => count(log, `${step} ${what}`));
    expect(times('open')).toEqual(keepsValues ? [1, 1, 2, 2] : [2, 4, 2, 2]);
    expect(times('close')).toEqual(times('open'));
    expect([count(log, 'seed sqlite'), count(log, 'after')]).toEqual([1, 4]);
    if (keepsValues) expect(log.slice(-2).sort()).toEqual(['close db pg', 'close db sqlite']);

    expect(output + JSON.stringify(files)).toContain('the teardown broke');
    expect(code).not.toBe(0);
  });
}

/** A function that the base has marked, as a plain test of a file that is not transformed. */
export async function runMarkedElsewhere(host, config) {
  const test = "import { checkPlain } from './base';\ndescribe('block', () => { it('plain', checkPlain); });";
  const { files } = await createProject(
    host,
    { 'base.js': BASE, 'a.test.js': test, 'b.test.js': test },
    { config },
  ).run();
  return Object.values(files).flatMap(({ tests }) => tests.map(({ status, errors }) => errors[0] ?? status));
}

/** Vitest runs a set-up file again for each test file, also without isolation. */
export function testWorkerScopeInSetUpFile(host) {
  it("keeps a set-up file's value for the run", async () => {
    const test = "import { withArgs } from 'each-hooks';\nit('asks', withArgs((db) => {}));";
    const files = { 'base.js': BASE, 'a.test.js': test, 'b.test.js': test };
    const config = { ...ONE_WORKER, setupFiles: ['base.js'] };
    const project = createProject(host, files, { config });
    const { code, output } = await project.run();
    expect(project.read('log.txt')).toBe('open db sqlite\nclose db sqlite\n');
    expect(code, output).toBe(0);
  });
}

export const ONE_WORKER = { globals: true, isolate: false, maxWorkers: 1 };

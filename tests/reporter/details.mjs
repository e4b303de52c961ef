// What a report says beyond a row's status, on any runner. One start of the runner serves every test.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { cli, readJson, readJunit, scratch } from './cli.mjs';
import { reportingProject } from './reporting.mjs';

const PNG = '89504e470d0a1a0a00ff';
const STALE = `each-hooks-report/attachments/${'0'.repeat(32)}.png`;

const FILES = {
  'package.json': '{ "name": "shop" }',
  [STALE]: 'of the last run',
  'each-hooks-report/attachments/notes.txt': 'mine',
  'branches.test.js': `const pick = (row) => (row.skip ? it.skip : it);
const rows = [
  { text: '1', ok: true },
  { text: 'x', ok: false },
  { text: '2', ok: true },
  { text: 'y', ok: false },
];
for (const { text, ok } of rows) describe(text, () => {
  if (ok) it('accepts', () => {});
  else it('rejects', () => { throw new Error('accepted'); });
});
for (const row of rows) {
  if (row.ok) pick(row)(\`parses \${row.text}\`, () => {});
  else pick(row)(\`refuses \${row.text}\`, () => { throw new Error('parsed'); });
}
function check(title) { it(title, () => {}); }
for (const n of [1, 2]) describe('helper ' + n, () => { check('opens'); check('closes'); });`,
  'hooks.test.js': `if (typeof jest !== 'undefined') jest.retryTimes(1);
describe('retries', () => {
  const tries = {};
  for (const id of ['a', 'b']) it('is flaky', () => { if (!tries[id]) throw new Error('first of ' + (tries[id] = id)); });
});
describe('tidying', () => {
  (globalThis.afterAll ?? after)(async () => { await null; throw new Error('untidy'); });
  it('is plain', () => {});
  it.skip('is off', () => {});
});`,
  'attach.test.js': `import { extend } from 'each-hooks';
extend({
  name: 'files',
  afterTest({ args, attach }) {
    attach('../../shot', new Uint8Array(${JSON.stringify([...Buffer.from(PNG, 'hex')])}));
    if (!args.password) return;
    attach('page.html', '<script>go("' + args.password + '")</script>');
    attach('log', Uint8Array.from('x'.repeat(5000) + ' ' + args.password, (letter) => letter.charCodeAt(0)));
    attach('video', new Uint8Array(10_000_001));
  },
});
describe('slow', () => {
  beforeEach((password) => new Promise((resolve) => setTimeout(resolve, 60)));
  for (const { password } of [{ password: 'hunter2-SECRET' }]) it('logs in', () => {});
});
it('is plain', () => {});`,
};

/** `start(files)` runs them with loops, one retry and `junit: true`, and gives the project. */
export function testDetails(start) {
  let project, report;
  beforeAll(async () => {
    project = await start(FILES);
    report = project.report();
  });
  const tablesIn = (name) => report.tables.filter(({ file }) => file === name);
  const testsIn = (name) => report.files.find(({ file }) => file === name).tests;
  const contentOf = ({ path }, folder = join(project.folder, 'each-hooks-report')) =>
    readFileSync(join(folder, path));

  it('has one table for each test as it is written, and the line of each failed row', () => {
    const label = ({ index, line }) => (line ? `${index} at line ${line}` : index);
    const tables = tablesIn('branches.test.js').map(
      ({ template, rows }) => `${template}: ${rows.map(label).join(', ')}`,
    );
    expect(tables.sort()).toEqual([
      'accepts: 0, 2',
      'closes: 0, 1',
      'opens: 0, 1',
      'parses ${row.text}: 0, 2',
      'refuses ${row.text}: 1 at line 4, 3 at line 6',
      'rejects: 1 at line 4, 3 at line 6',
    ]);
  });

  it('lists the tests outside tables, and names its package', () => {
    expect(testsIn('hooks.test.js')).toMatchObject([
      { path: ['tidying'], title: 'is plain', status: 'passed' },
      { path: ['tidying'], title: 'is off', status: 'skipped' },
    ]);
    expect(report.package).toBe('shop');
  });

  it('gives each flaky row its own first error, and says that an error is from an afterAll', () => {
    expect(tablesIn('hooks.test.js')[0].rows).toMatchObject(
      ['a', 'b'].map((id) => ({
        flaky: true,
        errors: [],
        firstError: expect.stringContaining(`first of ${id}`),
      })),
    );
    expect(report.errors).toMatchObject([{ origin: 'afterAll', text: expect.stringContaining('untidy') }]);
  });

  it('gives the time of a row hook apart', () => {
    const [{ setupMs, durationMs }] = tablesIn('attach.test.js')[0].rows;
    expect(setupMs).toBeGreaterThanOrEqual(55);
    expect(setupMs).toBeLessThanOrEqual(durationMs);
  });

  it('keeps attachments under names of its own, redacted, and up to a size', () => {
    const [shot, page, log, video] = tablesIn('attach.test.js')[0].rows[0].attachments;
    expect(shot).toMatchObject({ name: '../../shot', contentType: 'image/png', bytes: 10 });
    expect(contentOf(shot).toString('hex')).toBe(PNG);
    expect(page).toMatchObject({
      path: expect.stringMatching(/\.txt$/),
      preview: '<script>go("[redacted]")</script>',
    });
    expect(String(contentOf(page))).toBe(page.preview);
    expect(String(contentOf(log))).toMatch(/^x{5000} \[redacted\]$/);
    expect(log.preview).toHaveLength(4001);
    expect(video).toMatchObject({ bytes: 10_000_001, missing: 'it is over 10 MB' });
    expect(testsIn('attach.test.js')[0].attachments).toEqual([shot]);

    expect(readdirSync(join(project.folder, 'each-hooks-report/attachments')).sort()).toEqual(
      [...[shot, page, log].map(({ path }) => path.split('/')[1]), 'notes.txt'].sort(),
    );
  });

  it('carries attachments through merge, and says when a file has not come along', () => {
    const folder = scratch({ 'alone.json': report });
    const shotIn = (out) => readJson(folder, out, 'report.json').files[0].tests[0].attachments[0];
    cli(folder, ['merge', join(project.folder, 'each-hooks-report/report.json'), '--out', 'all']);
    expect(contentOf(shotIn('all'), join(folder, 'all')).toString('hex')).toBe(PNG);

    cli(folder, ['merge', 'alone.json', '--out', 'bare']);
    expect(shotIn('bare')).toEqual({
      ...shotIn('all'),
      path: undefined,
      missing: expect.stringContaining('not beside'),
    });
  });

  it('writes every test to junit.xml, with redacted values and attachments', () => {
    const cases = readJunit(project.folder, 'each-hooks-report/junit.xml').suites.flatMap(
      (suite) => suite.cases,
    );
    expect(cases).toHaveLength(12 + 4 + 2 + report.errors.length);
    const { metadata, attachments } = cases.find(({ name }) => name === 'slow › logs in');
    expect(metadata.password).toBe('[redacted]');
    expect(attachments.map(({ path }) => existsSync(join(project.folder, path)))).toEqual([true, true, true]);
    expect(project.read('each-hooks-report/junit.xml')).not.toContain('SECRET');
  });
}

/** For Jest and Vitest. */
export const testDetailsOn = (host) =>
  testDetails(async (files) => {
    const config = host.runner === 'vitest' ? { retry: 1 } : {};
    const project = reportingProject(host, files, {
      plugin: { loops: true },
      options: { junit: true },
      config,
    });
    await project.start(host.args);
    return project;
  });

import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, it } from 'vitest';
import { summarize } from '../../reporter/output/summary.ts';
import { adds, engines, fileOf, matrix, plain, range, redRun, rounds, tableOf } from './page/samples.mjs';

const WRITTEN = `each-hooks: report written to ${join('each-hooks-report', 'index.html')}`;

const summaryOf = (tables, run, { folder = 'each-hooks-report', color = false } = {}) =>
  summarize({ version: 1, ...run, tables }, join(process.cwd(), folder, 'index.html'), color)
    .trim()
    .split('\n');

describe('the summary', () => {
  const files = ['a.test.js', 'users.test.js', 'posts.test.js'].map((file) => fileOf(file));

  it('opens with the finding across tables, then has most failures first, and a command under each finding', () => {
    expect(summaryOf([rounds, adds, ...engines, matrix], { files })).toEqual([
      'each-hooks: across 4 tables',
      '  engine = sqlite: 4 of 4 failed; others: 0 of 8',
      "    npx each-hooks run --where 'engine = sqlite' -- npx vitest run users.test.js posts.test.js",
      'each-hooks: 6 failing tables',
      '  renders  a.test.js:1  6 of 54 failed',
      '    browser = webkit and locale = ar: 6 of 6 failed; others: 0 of 48',
      "      npx each-hooks run --where 'browser = webkit and locale = ar' -- npx vitest run a.test.js",
      '  rounds  a.test.js:1  1 of 2 failed',
      '  finds  users.test.js:1  1 of 3 failed',
      '  sorts  users.test.js:1  1 of 3 failed',
      '  counts  posts.test.js:1  1 of 3 failed',
      '  joins  posts.test.js:1  1 of 3 failed',
      'each-hooks: to run all that failed: npx each-hooks run --failed -- npx vitest run',
      WRITTEN,
    ]);
  });

  it('states a plain fact, and names a report that is not in the usual place', () => {
    expect(summaryOf(engines.slice(0, 2), { files }, { folder: 'my reports' })).toEqual(
      expect.arrayContaining([
        '  both failures have engine = sqlite: 2 of 2 failed; others: 0 of 4 (it may be chance)',
        "each-hooks: to run all that failed: npx each-hooks run --failed='my reports/report.json' -- npx vitest run",
      ]),
    );
  });

  it('puts a plain fact across tables after a table that has more failures', () => {
    const headings = (tables) => summaryOf(tables).filter((line) => /^each-hooks: (across|\d)/.test(line));
    const [first, second] = engines;
    expect(headings([rounds, first, second])).toEqual([
      'each-hooks: across 2 tables',
      'each-hooks: 3 failing tables',
    ]);
    expect(headings([matrix, first, second])).toEqual([
      'each-hooks: 3 failing tables',
      'each-hooks: across 2 tables',
    ]);
  });

  it('gives the line and values of failed rows, first of those that no finding explains', () => {
    const failure = ({ os, n }) => (os === 'b' || n === 9) && 'no';
    const more = (args, index) => failure(args) && { line: 2 + index };
    const lines = summaryOf([tableOf('t', { n: range(10), os: ['b', 'a'] }, { failure, more })]);
    expect(lines.slice(4, -1)).toEqual([
      '    a.test.js:21  n = 9, os = a',
      ...range(4).map((n) => `    a.test.js:${2 + 2 * n}  n = ${n}, os = b`),
      '    and 6 more',
    ]);
  });

  it('names packages where there are several, and says in which to run each command', () => {
    const tables = engines.map((table, at) => ({ ...table, package: at < 2 ? 'api' : 'web' }));
    const run = {
      files: [
        fileOf('users.test.js', { package: 'api', runner: 'mocha' }),
        fileOf('posts.test.js', { package: 'web' }),
      ],
    };
    const lines = summaryOf(tables, run);
    expect(lines.slice(2, 8)).toEqual([
      '    in api:',
      "    npx each-hooks run --where 'engine = sqlite' -- npx mocha users.test.js",
      '    in web:',
      "    npx each-hooks run --where 'engine = sqlite' -- npx vitest run posts.test.js",
      'each-hooks: 4 failing tables',
      '  finds  [api] users.test.js:1  1 of 3 failed',
    ]);
    expect(lines.join()).not.toContain('--failed');
  });

  it('shows known failures apart, by reason', () => {
    const known = tableOf('t', { n: range(3) }, { more: ({ n }) => n > 0 && { knownFailure: 'no ICU' } });
    const tests = [plain('p', false, { knownFailure: '' })];
    expect(summaryOf([known], { files: [fileOf('a.test.js', { tests })] })).toEqual([
      'each-hooks: 3 known failures, counted as passed',
      '  2 × no ICU',
      '  1 × no reason given',
      WRITTEN,
    ]);
  });

  it('gives the condition, a failed afterAll, a run that died, and the hidden columns', () => {
    const leftOut = tableOf(
      't',
      { engine: ['pg', 'sqlite'] },
      { more: () => ({ status: 'skipped', leftOut: true }) },
    );
    const run = {
      ...redRun,
      selection: { where: 'engine=sqlit', leftOut: 2 },
      notEnded: true,
      hidden: ['token'],
    };
    expect(summaryOf([leftOut], run).slice(3, -1)).toEqual([
      expect.stringMatching(/engine=sqlit: left out 2 rows/),
      expect.stringMatching(/matched no row.*nearest values? (is|are) sqlite/),
      'each-hooks: 1 error outside rows',
      '  db.test.js › schema (afterAll failed)  Error: could not drop it',
      expect.stringContaining('still under way, or it died'),
      expect.stringMatching(/token.*reveal/),
    ]);
  });

  it('lets no text of a report act on the terminal, and says the same in colour', () => {
    const text = 'a\u001b[2J\rb';
    const more = (_, index) => (index === 0 ? { knownFailure: text } : { line: 1 });
    const failure = (args) => args[text] === text && 'no';
    const tables = range(2).map(() =>
      tableOf(text, { [text]: ['ok', text], n: range(6) }, { failure, more, file: text, package: text }),
    );
    const run = { hidden: [text], selection: { where: text, leftOut: 1 }, errors: [{ file: text, text }] };
    const lines = summaryOf(tables, run);

    expect(lines.join()).not.toMatch(/\p{Cc}/u);
    expect(summaryOf(tables, run, { color: true }).map(stripVTControlCharacters)).toEqual(lines);
  });
});

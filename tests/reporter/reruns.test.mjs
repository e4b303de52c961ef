// What `merge` makes of inputs that overlap. merge.test.mjs has the command itself.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeReports } from '../../reporter/merge/index.ts';
import { createReport } from '../../reporter/format/create.ts';
import { RESULTS } from '../../reporter/format/report.ts';
import { row, table } from './cli.mjs';
import { runsEverything } from '../support/everything.mjs';

const at = (hour) => `2026-01-01T0${hour}:00:00.000Z`;
const stored = (report) => JSON.parse(JSON.stringify(report));
const merge = (...inputs) => stored(mergeReports(inputs).report);
const statusesIn = ({ tables }) => tables.flatMap(({ rows }) => rows.map(({ status }) => status));

const MARKS = {
  p: {},
  f: { status: 'failed' },
  s: { status: 'skipped' },
  '-': { status: 'skipped', leftOut: true },
};

/** `files` gives each file's rows as marks, such as 'pf', and perhaps its `state`, `error` and `line`. */
function run(hour, files, errors = []) {
  const startedAt = at(hour);
  const entries = Object.entries(files).map(([file, each]) => ({
    file,
    ...(each.at ? { marks: each } : each),
  }));
  const otherTests = { failed: 0, passed: 1, skipped: 0 };
  return stored(
    createReport({
      startedAt,
      files: entries.map(({ file, state = 'finished' }) => ({ file, startedAt, state, otherTests })),
      tables: entries
        .filter(({ marks }) => marks)
        .map(({ file, marks, line = 1 }) =>
          table(
            't',
            [...marks].map((mark, n) => row(n, { n, hour }, undefined, MARKS[mark])),
            { file, line },
          ),
        ),
      errors: [...entries.flatMap(({ file, error }) => (error ? { file, text: error } : [])), ...errors],
    }),
  );
}

const undated = (marks) => ({ version: 1, tables: run(1, { a: marks }).tables });

describe('a row that is in two inputs', () => {
  it('counts once, as the later run has it, in either order', () => {
    const inputs = [run(1, { a: 'fp', b: 'p' }), run(2, { a: 'pp' })];
    for (const ordered of [inputs, inputs.toReversed()]) {
      const { report, replaced } = mergeReports(ordered);
      expect([replaced, ...statusesIn(report)]).toEqual([2, 'passed', 'passed', 'passed']);
      expect(report).toMatchObject({ result: 'passed', startedAt: at(1), otherTests: { passed: 2 } });
    }
  });

  it('counts as the later argument has it, where there is no date', () => {
    expect(statusesIn(merge(undated('f'), undated('p')))).toEqual(['passed']);
    expect(statusesIn(merge(undated('p'), undated('f')))).toEqual(['failed']);
    expect(statusesIn(merge(run(2, { a: 'p' }), undated('f')))).toEqual(['failed']);
  });

  it('is found although an edit has moved its table', () => {
    const { tables } = merge(run(1, { a: 'f' }), run(2, { a: { marks: 'p', line: 9 } }));
    expect(tables).toMatchObject([{ line: 9, rows: [{ status: 'passed' }] }]);
  });

  it('is found by its values when an edit has moved it in its table', () => {
    const [before, after] = [run(1, { a: 'f' }), run(1, { a: 'p' })];
    after.tables[0].rows[0].index = 3;
    expect(statusesIn(merge(before, after))).toEqual(['passed']);
  });

  it('is another row if it has none of its values', () => {
    const job = (engine, failure) => ({ version: 1, tables: [table('t', [row(0, { engine }, failure)])] });
    expect(statusesIn(merge(job('sqlite', 'no'), job('pg')))).toEqual(['failed', 'passed']);
  });

  describe('in the same place and with the same title', () => {
    const job = (args, failure) => ({
      version: 1,
      tables: [table('t', [row(0, { size: 1, ...args }, failure)])],
    });

    it.each([
      [{ engine: 'sqlite' }, { engine: 'pg' }],
      [{ db: { engine: 'sqlite', port: 1 } }, { db: { engine: 'pg', port: 2 } }],
      [{ headless: true }, { headless: false }],
    ])('is another row if %j became %j, except in a rerun of what failed', (before, after) => {
      expect(statusesIn(merge(job(before, 'no'), job(after)))).toEqual(['failed', 'passed']);
      const rerun = { ...job(after), selection: { failed: true, leftOut: 0 } };
      expect(statusesIn(merge(job(before, 'no'), rerun))).toEqual(['passed']);
    });

    it.each([
      [{ at: '2026-01-01T00:00:00.000Z' }, { at: '2026-01-02T00:00:01.000Z' }],
      [{ db: { folder: '/tmp/db-aBcDeF', port: 1 } }, { db: { folder: '/tmp/db-gHiJkL', port: 2 } }],
    ])('is the same row if %j became %j', (before, after) => {
      expect(statusesIn(merge(job(before, 'no'), job(after)))).toEqual(['passed']);
    });
  });

  it('keeps its outcome when a later run did not run it, for whatever reason', () => {
    const first = run(1, { a: 'ff' });
    expect(statusesIn(merge(first, run(2, { a: { marks: '-p', state: 'filtered' } })))).toEqual([
      'failed',
      'passed',
    ]);
    expect(statusesIn(merge(first, run(2, { a: 'sp' })))).toEqual(['failed', 'passed']);
  });
});

it('keeps apart the rows of two projects, of twin tables, and of twin titles', () => {
  const twins = table('t', [row(0, { n: 1 }), row(0, { n: 2 })]);
  const input = { version: 1, tables: [twins, twins, { ...twins, project: 'other' }] };
  expect(merge(input, input)).toEqual(input);
});

it('keeps both entries that two projects without a name give one file', () => {
  const entry = (failure) => ({ file: 'a', state: 'finished', tests: [row(0, {}, failure)] });
  const input = createReport({ startedAt: at(1), files: [entry(), entry('no')], tables: [], errors: [] });
  expect(merge(stored(input))).toMatchObject({ result: 'failed', otherTests: { passed: 1, failed: 1 } });
});

describe('a file', () => {
  const crashed = { a: { state: 'unfinished', error: 'crashed' } };

  it('that finished in any input is not unfinished', () => {
    expect(merge(run(1, crashed), run(2, { a: 'p' }))).toEqual({ ...run(2, { a: 'p' }), startedAt: at(1) });
    expect(merge(run(1, { a: 'p' }), run(2, crashed)).unfinished).toBeUndefined();
    expect(merge(undated('p'), { version: 1, tables: [], unfinished: ['a', 'b'] }).unfinished).toEqual(['b']);
  });

  it('keeps the error of a later run that did not finish it', () => {
    expect(merge(run(1, { a: 'p' }), run(2, crashed))).toMatchObject({
      result: 'failed',
      errors: [{ text: 'crashed' }],
    });
  });
});

it('keeps an error of a whole run until all its files have run again', () => {
  const red = run(1, { a: 'p', b: 'p' }, [{ text: 'unhandled' }]);
  expect(merge(red, run(2, { a: 'p' })).result).toBe('failed');
  expect(merge(red, run(2, { a: 'p', b: 'p' })).result).toBe('passed');
});

it('gives, when merging twice, what merging once does', () => {
  const aFile = fc.record({
    marks: fc.string({ unit: fc.constantFrom(...'pfs-'), maxLength: 3 }),
    state: fc.constantFrom('finished', 'finished', 'filtered', 'unfinished'),
    error: fc.constantFrom(undefined, undefined, 'hook failed'),
    line: fc.constantFrom(1, 1, 5),
  });
  const aRun = fc.tuple(
    fc.integer({ min: 1, max: 4 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), aFile),
    fc.subarray([{ text: 'unhandled' }]),
    fc.constantFrom(true, true, false),
  );
  const toInput = ([hour, files, errors, isDated]) => {
    const { tables, unfinished, ...rest } = run(hour, files, errors);
    return stored({ ...(isDated && rest), version: 1, tables, unfinished });
  };
  const property = fc.property(fc.array(aRun.map(toInput), { minLength: 1, maxLength: 3 }), (inputs) => {
    const once = merge(...inputs);
    expect(merge(once)).toEqual(once);
    expect(merge(once, once)).toEqual(once);
    expect(merge(...inputs, ...inputs)).toEqual(once);
    // That input may bring back an error which the first merge had cleared.
    expect(RESULTS.indexOf(merge(once, inputs.at(-1)).result ?? 'passed')).toBeLessThanOrEqual(
      RESULTS.indexOf(once.result ?? 'passed'),
    );
    expect(merge(once, ...inputs)).toEqual(once);
  });
  fc.assert(property, { seed: 1, numRuns: runsEverything ? 500 : 120 });
});

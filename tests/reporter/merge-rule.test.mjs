// The rule of `merge`, on reports that the reporters' own code assembles: only running a test can replace its result.
import fc from 'fast-check';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { assembleReport } from '../../reporter/assemble/index.ts';
import { packageAt } from '../../reporter/assemble/package.ts';
import { CUT_OFF, unfinishedFile } from '../../reporter/assemble/run.ts';
import { faultIn } from '../../reporter/cli/schema.ts';
import { mergeReports } from '../../reporter/merge/index.ts';
import { scratch as projects, writeFiles } from '../support/project.mjs';
import { readJson, scratch } from './cli.mjs';
import { runsEverything } from '../support/everything.mjs';

const stored = (report) => JSON.parse(JSON.stringify(report));
const merge = (...inputs) => stored(mergeReports(inputs).report);

const packages = join(projects, 'merge-rule');
beforeAll(() =>
  writeFiles(packages, { 'api/package.json': '{"name":"api"}', 'web/package.json': '{"name":"web"}' }),
);

/** The tests of every file. Titles repeat on purpose. */
const TESTS = [
  { path: [], title: 'boots', tag: 'smoke' },
  { path: ['cart'], title: 'adds', tag: 'slow' },
  { path: ['cart'], title: 'adds', tag: 'slow' },
  { path: ['cart'], title: 'sorts', tag: 'smoke', engine: 'pg', index: 0 },
  { path: ['cart'], title: 'sorts', tag: 'smoke', engine: 'sqlite', index: 1 },
  { path: [], title: 'pages on pg', tag: 'slow', engine: 'pg', index: 0, table: 1 },
  { path: [], title: 'pages on sqlite', tag: 'slow', engine: 'sqlite', index: 1, table: 1 },
];
const ALL = TESTS.map((_, at) => at);

function isChosen({ tag, engine, only, stopAt = Infinity }, at) {
  const test = TESTS[at];
  if (at >= stopAt || (tag && test.tag !== tag) || (only && !only.includes(at))) return false;
  return !engine || !test.engine || test.engine === engine;
}

/** One job. `fails` are positions in `TESTS`; `tag`, `engine`, `only` and `stopAt` limit what runs. */
function job(
  time,
  { name = 'api', files = ['a.js'], fails = [], errors = [], loads = true, ...limits } = {},
) {
  const isOtherEngine = (test) => limits.engine && test.engine && test.engine !== limits.engine;
  const rows = ALL.filter((at) => TESTS[at].engine);
  const record = () => ({
    tables: [10, 20].map((line) => ({ file: 'shared.js', line, column: 1, template: 'as written' })),
    rows: rows.map((at) => {
      const { table = 0, index, engine } = TESTS[at];
      return { table, index, names: ['engine', 'time'], values: [engine, time] };
    }),
    tests: rows.map((key, at) => ({
      key,
      rows: [at],
      skipReason: isOtherEngine(TESTS[key]) ? 'other job' : undefined,
    })),
    secrets: [],
  });
  function outcomeOf(at) {
    const status = !isChosen(limits, at) ? 'skipped' : fails.includes(at) ? 'failed' : 'passed';
    const skipReason = at >= limits.stopAt ? CUT_OFF : undefined;
    return {
      ...TESTS[at],
      status,
      skipReason,
      durationMs: 1,
      errors: status === 'failed' ? [`no at ${time}`] : [],
    };
  }
  const isFinished = limits.stopAt === undefined;
  const fileRun = (testFile) =>
    loads
      ? { testFile, isFinished, record: record(), testKeys: ALL, outcomeOf, errors }
      : unfinishedFile(testFile, undefined, [{ origin: 'load', error: 'does not load' }]);
  const run = { root: join(packages, name), startedAt: time * 1000, redact: [], reveal: [], errors: [] };
  return stored(assembleReport({ ...run, isFiltered: Boolean(limits.tag), files: files.map(fileRun) }));
}

const afterAllOfCart = { path: ['cart'], origin: 'afterAll', error: 'could not tidy' };

describe('a run that is split in any way', () => {
  const sometimes = (value) => fc.option(value, { nil: undefined, freq: 2 });
  const aJob = fc.record({
    name: fc.constantFrom('api', 'api', 'web'),
    files: fc.subarray(['a.js', 'b.js'], { minLength: 1 }),
    tag: sometimes(fc.constantFrom('smoke', 'slow')),
    engine: sometimes(fc.constantFrom('pg', 'sqlite')),
    only: sometimes(fc.subarray(ALL, { minLength: 1 })),
    stopAt: fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, { arbitrary: fc.nat(6), weight: 1 }),
    fails: fc.subarray(ALL, { maxLength: 1 }),
    hookFails: fc.nat(7).map((n) => n === 0),
    place: fc.nat(),
  });

  it('is red exactly when the latest execution of some test was, in any order and in steps', () => {
    const seen = { red: 0, mended: 0 };
    const property = fc.property(
      fc.array(aJob, { minLength: 1, maxLength: 6 }),
      fc.boolean(),
      (jobs, endsWhole) => {
        if (endsWhole) jobs = [...jobs, { name: 'api', files: ['a.js', 'b.js'], fails: [], place: 0 }];
        const latest = new Map();
        // A hook's failure counts against each test that ran under it.
        const underFailedHook = new Set();
        const inputs = jobs.map((each, time) => {
          const ran = ALL.filter((at) => isChosen(each, at));
          const inCart = ran.filter((at) => TESTS[at].path.length > 0);
          const isFinished = each.stopAt === undefined;
          const hookFails = each.hookFails && isFinished && inCart.length > 0;
          for (const file of each.files) {
            for (const at of ran) {
              const key = [each.name, file, at].join();
              latest.set(key, each.fails.includes(at));
              if (isFinished) underFailedHook.delete(key);
              if (hookFails && inCart.includes(at)) underFailedHook.add(key);
            }
          }
          return {
            place: each.place,
            report: job(time, { ...each, errors: hookFails ? [afterAllOfCart] : [] }),
          };
        });
        const reports = inputs.sort((a, b) => a.place - b.place).map(({ report }) => report);
        const failures = [...latest.values()].filter(Boolean).length;
        const isRed = failures > 0 || underFailedHook.size > 0;

        const merged = merge(...reports);
        const tests = [
          ...merged.tables.flatMap(({ rows }) => rows),
          ...merged.files.flatMap(({ tests }) => tests),
        ];
        expect(faultIn(merged)).toBeUndefined();
        expect(merged.result === 'failed').toBe(isRed);
        expect(tests).toHaveLength(merged.files.length * TESTS.length);
        expect(tests.filter(({ status }) => status === 'failed')).toHaveLength(failures);
        expect(tests.filter(({ status }) => status !== 'skipped')).toHaveLength(latest.size);
        if (isRed) expect(reports.reduce((sofar, next) => merge(sofar, next)).result).toBe('failed');

        if (isRed) seen.red++;
        else if (reports.some(({ result }) => result === 'failed')) seen.mended++;
      },
    );
    const numRuns = runsEverything ? 400 : 120;
    fc.assert(property, { seed: 1, numRuns });
    expect(Math.min(seen.red, seen.mended)).toBeGreaterThan(numRuns / 20);
  });
});

it('keeps a file that did not load red until all its tests have run', () => {
  const broken = job(1, { loads: false });
  expect(merge(broken, job(2, { engine: 'pg' }))).toMatchObject({ result: 'failed', unfinished: ['a.js'] });
  expect(merge(broken, job(2, { tag: 'slow' })).result).toBe('failed');
  expect(merge(job(0), broken).result).toBe('failed');
  expect(merge(broken, job(2)).result).toBe('passed');
  expect(merge(broken, job(2, { engine: 'pg' }), job(3, { engine: 'sqlite' })).result).toBe('passed');
});

it('is incomplete until other runs have run what a run did not reach', () => {
  const died = job(1, { engine: 'sqlite', stopAt: 4 });
  expect(merge(died, job(2, { engine: 'pg' })).result).toBe('incomplete');
  expect(merge(died, job(2, { engine: 'sqlite' })).result).toBe('passed');
});

it('stays incomplete with a run that died before it could name its files', () => {
  const early = {
    version: 1,
    startedAt: job(1).startedAt,
    result: 'incomplete',
    notEnded: true,
    files: [],
    tables: [],
  };
  expect(merge(merge(early, job(2, { fails: [0] })), job(3))).toMatchObject({
    result: 'incomplete',
    notEnded: true,
  });
});

describe('packages', () => {
  it('are named once where there is one, and on every part where there are several', () => {
    const [api, web] = [job(1, { fails: [0] }), job(2, { name: 'web' })];
    expect(JSON.stringify(merge(api, api)).match(/"package":"\w+"/g)).toEqual(['"package":"api"']);

    const both = merge(api, web);
    expect(both.package).toBeUndefined();
    expect([both.files, both.tables, both.errors].map((parts) => parts.map((part) => part.package))).toEqual([
      ['api', 'web'],
      ['api', 'api', 'web', 'web'],
      ['api'],
    ]);
    expect(merge(both, job(3)).result).toBe('passed');
  });

  it('are known by name, or else by their place in the repository', () => {
    const folder = scratch();
    for (const path of ['shop/e2e', 'repo/.git', 'repo/apps/api', 'loose'])
      mkdirSync(join(folder, path), { recursive: true });
    writeFileSync(join(folder, 'shop/package.json'), '{ "name": "@acme/shop" }');
    writeFileSync(join(folder, 'repo/apps/api/package.json'), '{}');
    expect(
      ['shop', 'shop/e2e', 'repo', 'repo/apps/api', 'loose'].map((path) => packageAt(join(folder, path))),
    ).toEqual(['@acme/shop', '@acme/shop/e2e', '.', 'apps/api', 'loose']);
  });
});

describe.each(['jest', 'vitest', 'mocha'])('what the %s reporter of the second release wrote', (runner) => {
  const [red, tag, green] = ['red', 'tag', 'green'].map((name) =>
    readJson(import.meta.dirname, `stored/6a052dc/${runner}-${name}.json`),
  );

  it('opens, and merges to itself', () => {
    for (const report of [red, tag, green]) {
      expect(faultIn(report)).toBeUndefined();
      expect(merge(report)).toEqual(report);
      expect(merge(report, report)).toEqual(report);
    }
  });

  it('keeps its errors until the whole file has run again', () => {
    expect(merge(red, tag).errors.map(({ text }) => text)).toEqual(red.errors.map(({ text }) => text));
    expect(merge(green, red)).toEqual({ ...green, startedAt: red.startedAt });
  });

  it("merges with today's reports", () => {
    const today = job(Date.parse(green.startedAt) / 1000 + 1);
    expect(merge(red, today)).toMatchObject({
      result: 'failed',
      errors: red.errors,
      tables: [{}, {}, ...red.tables],
    });
  });
});

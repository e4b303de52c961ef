import { describe, expect, it } from 'vitest';
import { simulate } from '../../benchmarks/findings.ts';
import { meetsAll } from '../../reporter/findings/condition.ts';
import { diagnose } from '../../reporter/findings/index.ts';
import { findingParts, reachText } from '../../reporter/findings/wording.ts';
import { parseCondition } from '../../shared/selection/condition.ts';
import { meetsClause } from '../../shared/selection/match.ts';

/** Every combination of the given values, as rows. */
const grid = (columns) =>
  Object.entries(columns).reduce(
    (rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))),
    [{}],
  );
const range = (length) => Array.from({ length }, (_, index) => index);

function tableOf(rows, fails, isSkipped = () => false) {
  return {
    names: [...new Set(rows.flatMap(Object.keys))],
    rows: rows.map((args, index) => ({
      args,
      status: isSkipped(args) ? 'skipped' : fails(args, index) ? 'failed' : 'passed',
    })),
  };
}

function textOf(finding) {
  const [before, condition, evidence] = findingParts(finding);
  return `${before}${condition}: ${evidence}`;
}

const findingsIn = (table) => diagnose([table]).failing.flatMap((each) => each.findings.map(textOf));
const findings = (...args) => findingsIn(tableOf(...args));
const across = (tables) => diagnose(tables).across.map((each) => `${reachText(each)}: ${textOf(each)}`);

const HINT = '(a weak hint: with so few rows it may be chance)';

const devices = range(200).map((id) => ({ id, platform: id < 12 ? 'ios' : ['web', 'android'][id % 2] }));
const matrix = grid({ platform: ['ios', 'android', 'web', 'tv'], version: [16, 17, 18], user: range(5) });

describe('a finding', () => {
  it('names the value that all failures share', () => {
    expect(findings(devices, ({ platform }) => platform === 'ios')).toEqual([
      'platform = ios: 12 of 12 failed; others: 0 of 188',
    ]);
  });

  it('survives a stray failure, and a stray pass', () => {
    expect(findings(devices, ({ platform, id }) => (platform === 'ios' && id !== 3) || id === 99)).toEqual([
      'platform = ios: 11 of 12 failed; others: 1 of 188',
    ]);
  });

  it('names two values that fail only together', () => {
    expect(findings(matrix, ({ platform, version }) => platform === 'ios' && version === 17)).toEqual([
      'platform = ios and version = 17: 5 of 5 failed; others: 0 of 55',
    ]);
  });

  it('names each of two causes', () => {
    expect(findings(matrix, ({ platform }) => platform === 'ios' || platform === 'tv')).toEqual([
      'platform = ios: 15 of 15 failed; others: 15 of 45',
      'platform = tv: 15 of 15 failed; others: 15 of 45',
    ]);
  });

  it('names two causes in a grid of nine, as the weak hint that they are', () => {
    const rows = grid({ browser: ['chromium', 'firefox', 'webkit'], locale: ['en', 'de', 'ar'] });
    expect(findings(rows, ({ browser, locale }) => browser === 'webkit' || locale === 'ar')).toEqual([
      `browser = webkit: 3 of 3 failed; others: 2 of 6 ${HINT}`,
      `locale = ar: 3 of 3 failed; others: 2 of 6 ${HINT}`,
    ]);
  });

  it('names two causes in a grid of twelve', () => {
    const rows = grid({ db: ['pg', 'my', 'lite', 'ms'], pool: ['none', 'small', 'big'] });
    const found = findings(rows, ({ db, pool }) => db === 'my' || pool === 'big');
    expect(found.map((text) => text.split(':')[0]).sort()).toEqual(['db = my', 'pool = big']);
  });

  it.each([
    [5, 12, 'browser ≠ a: 48 of 48 failed; others: 0 of 12'],
    [3, 4, 'browser ≠ a: 8 of 8 failed; others: 0 of 4'],
  ])('names the one value of %i that passes', (count, each, text) => {
    const rows = grid({ browser: [...'abcde'].slice(0, count), n: range(each) });
    expect(findings(rows, ({ browser }) => browser !== 'a')).toEqual([text]);
  });

  it.each([
    [
      grid({ size: range(9), os: [...'abcd'] }),
      (r) => r.size >= 5,
      'size ≥ 5: 16 of 16 failed; others: 0 of 20',
    ],
    [
      grid({ size: range(9), os: [...'abcd'] }),
      (r) => r.size < 3,
      'size ≤ 2: 12 of 12 failed; others: 0 of 24',
    ],
    [grid({ size: range(40) }), (r) => r.size > 29, 'size ≥ 30: 10 of 10 failed; others: 0 of 30'],
    [
      grid({ node: ['8', '10', '18', '20', '22'], n: range(4) }),
      (r) => r.node >= 18,
      'node ≥ 18: 12 of 12 failed; others: 0 of 8',
    ],
  ])('names a threshold (%#)', (rows, fails, text) => {
    expect(findings(rows, fails)).toEqual([text]);
  });

  it('names a value that every failure has, although most of its rows pass', () => {
    const rows = range(42).map((id) => ({ id, cache: id % 5 < 3 && id < 41 ? 'warm' : 'cold' }));
    const failing = [0, 6, 10, 17, 21, 25, 31, 36, 40];
    expect(findings(rows, ({ id }) => failing.includes(id))).toEqual([
      'cache = warm: 9 of 25 failed; others: 0 of 17',
    ]);
  });

  it('is one for columns that always go together, and leaves room for the next cause', () => {
    const rows = grid({ i: range(4), n: range(10) }).map(({ i, n }) => ({
      locale: `l${i}`,
      currency: `c${i}`,
      tz: `t${i}`,
      n,
    }));
    expect(findings(rows, ({ locale, n }) => locale === 'l0' || n === 3)).toEqual([
      'locale = l0: 10 of 10 failed; others: 3 of 30 (always with currency = c0, tz = t0)',
      'n = 3: 4 of 4 failed; others: 9 of 36',
    ]);
  });

  it('tells a number from the same digits in a string', () => {
    expect(findings(grid({ a: [1, '1'], b: [...'uvwxy'] }), ({ a }) => a === '1')).toEqual([
      'a = "1": 5 of 5 failed; others: 0 of 5',
    ]);
  });

  it('does not count skipped rows', () => {
    const isSkipped = ({ id }) => id % 4 === 0;
    expect(findings(devices, ({ platform }) => platform === 'ios', isSkipped)).toEqual([
      'platform = ios: 9 of 9 failed; others: 0 of 141',
    ]);
  });

  it('does not count known failures, whether or not they failed as expected', () => {
    const table = tableOf(devices, ({ platform, id }) => platform === 'ios' || id === 21 || id === 23);
    for (const row of table.rows) if (row.args.platform === 'android') row.knownFailure = '';
    expect(findingsIn(table)).toEqual(['platform = ios: 12 of 12 failed; others: 0 of 94']);
  });

  it.each([
    ['a, b | c', 'salt and pepper'],
    ['x = y', 'it\'s "so"'],
    ['', ' '],
    [17, '17'],
    [{ role: 'admin', tags: ['a', 'b'] }, { role: 'admin' }],
    [`${'long '.repeat(5)}a${'!'.repeat(90)}`, `${'long '.repeat(5)}b${'!'.repeat(90)}`],
    [`${'one beginning '.repeat(9)}a`, `${'one beginning '.repeat(9)}b`],
  ])('is worded as a condition that selects its rows (%#)', (...values) => {
    for (const bad of values) {
      const table = tableOf(grid({ 'the value': values, n: range(6) }), (args) => args['the value'] === bad);
      const [finding] = diagnose([table]).failing[0].findings;
      const [clause, ...others] = parseCondition(findingParts(finding)[1]);
      const column = table.rows.map(({ args }) => args[clause.name]);

      expect(others).toEqual([]);
      expect(meetsClause(column, clause)).toEqual(table.rows.map((row) => meetsAll(row, finding.conditions)));
    }
  });
});

describe('where chance cannot be ruled out, the plain fact is stated', () => {
  it('for two failures in three rows', () => {
    const rows = [true, true, false].map((expected, n) => ({ n, expected }));
    expect(findings(rows, ({ n }) => n < 2)).toEqual([
      'both failures have expected = true: 2 of 2 failed; others: 0 of 1 (it may be chance)',
    ]);
  });

  it('for three failures that share a coin toss', () => {
    expect(findings(grid({ n: range(100), on: [true, false] }), (r) => r.on && r.n % 40 === 0)).toEqual([
      'all 3 failures have on = true: 3 of 100 failed; others: 0 of 100 (it may be chance)',
    ]);
  });
});

describe('across tables', () => {
  const engines = grid({ engine: ['pg', 'mysql', 'sqlite'] });
  const onSqlite = (rows = engines) => tableOf(rows, ({ engine }) => engine === 'sqlite');
  const passing = (rows = engines) => tableOf(rows, () => false);
  const times = (count, create) => range(count).map(() => create());

  it('four tables of three rows show what none shows alone', () => {
    expect(findingsIn(onSqlite())).toEqual([]);
    expect(across([...times(4, onSqlite), tableOf(devices, ({ id }) => id === 50)])).toEqual([
      'across 4 tables: engine = sqlite: 4 of 4 failed; others: 0 of 8',
    ]);
  });

  it('two failures give the plain fact', () => {
    expect(across([onSqlite(), passing(), onSqlite()])).toEqual([
      'across 2 tables, of 3 that have engine: both failures have engine = sqlite: 2 of 3 failed; others: 0 of 6 (it may be chance)',
    ]);
  });

  it('tables need only the one name in common, and do not repeat the finding as a weak one', () => {
    const tables = ['a', 'b', 'c'].map((name) =>
      onSqlite(grid({ engine: ['pg', 'sqlite'], [name]: [1, 2] })),
    );
    expect(findingsIn(tables[0])).toEqual([expect.stringContaining('engine = sqlite')]);
    expect(across(tables)).toEqual(['across 3 tables: engine = sqlite: 6 of 6 failed; others: 0 of 6']);
    expect(diagnose(tables).failing.flatMap((each) => each.findings)).toEqual([]);
  });

  it('a table that fails on every value does not hide the cause of the others', () => {
    const broken = tableOf(grid({ engine: ['pg', 'sqlite'], n: range(20) }), () => true);
    expect(across([broken, ...times(4, onSqlite)])).toEqual([
      'across 4 tables: engine = sqlite: 4 of 4 failed; others: 0 of 8',
    ]);
  });

  it('two causes in other names are both named, the clearer first', () => {
    const sizes = () => tableOf(grid({ size: [1, 2, 4, 8, 16] }), ({ size }) => size > 4);
    expect(across([...times(5, onSqlite), ...times(6, sizes)])).toEqual([
      'across 6 tables: size ≥ 8: 12 of 12 failed; others: 0 of 18',
      'across 5 tables: engine = sqlite: 5 of 5 failed; others: 0 of 10',
    ]);
  });

  it('a value is not blamed for being common in the tables that fail a lot', () => {
    const mostly = (usual, rare) =>
      range(20).map((id) => ({ id: `${usual}${id}`, engine: id < 2 ? rare : usual }));
    const failing = () => tableOf(mostly('sqlite', 'pg'), (_, index) => index % 2 === 0);
    expect(across([...times(3, failing), ...times(3, () => passing(mostly('pg', 'sqlite')))])).toEqual([]);
  });

  it("one table's cause is not claimed for the run because of a stray failure elsewhere", () => {
    const large = onSqlite(grid({ engine: ['pg', 'mysql', 'sqlite'], n: range(20) }));
    const { across: wide, failing } = diagnose([onSqlite(), large]);
    expect(wide.map(({ strength }) => strength)).toEqual(['fact']);
    expect(failing.map((each) => each.findings.map(textOf))).toEqual([
      ['engine = sqlite: 20 of 20 failed; others: 0 of 40'],
      [],
    ]);
  });
});

describe('there is no finding', () => {
  it.each([
    ['for one failure', devices, ({ id }) => id === 5],
    ['when every row fails', matrix, () => true],
    ['when failures are spread evenly', matrix, (_, index) => index % 7 === 0],
    ['for a value of every row', grid({ env: ['ci'], n: range(9) }), ({ n }) => n % 2 === 0],
  ])('%s', (_title, rows, fails) => {
    expect(findings(rows, fails)).toEqual([]);
  });
});

describe('in the seeded simulation', () => {
  it.each([
    ['No cause', 1000],
    ['No cause in 4 to 9 rows', 1000],
    ['One value, 4 in 10 of its rows fail', 500],
    ['Run: no cause', 500],
    ['Run: no cause, uneven tables and rates', 500],
    ['Run: no cause, 5 large tables', 200],
    ['Run: a cause in one large table only', 300],
  ])('"%s" draws a false claim less than 3 times in 100', (kind, trials) => {
    expect(simulate(kind, trials).false).toBeLessThan(0.03);
  });

  it.each([
    'One value',
    'One value of three twin columns',
    'All but one value',
    'A threshold',
    'Two values together',
    'Two causes',
    'Two causes in 9 to 16 rows',
    'Run: one value',
    'Run: two values together',
    'Run: another cause in each of 3 large tables',
  ])('"%s" is named at least 95 times in 100', (kind) => {
    expect(simulate(kind, 100).right).toBeGreaterThanOrEqual(0.95);
  });
});

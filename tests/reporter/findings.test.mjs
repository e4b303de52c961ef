import { describe, expect, it } from 'vitest';
import { simulate } from '../../benchmarks/findings.ts';
import { findingsOf } from '../../reporter/findings/index.ts';
import { conditionsText, evidenceText } from '../../reporter/findings/wording.ts';

/** Every combination of the given values, as rows. */
const grid = (columns) =>
  Object.entries(columns).reduce(
    (rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))),
    [{}],
  );
const range = (length) => Array.from({ length }, (_, index) => index);

function findings(rows, fails, isSkipped = () => false) {
  const table = {
    names: [...new Set(rows.flatMap(Object.keys))],
    rows: rows.map((args, index) => ({
      args,
      status: isSkipped(args) ? 'skipped' : fails(args, index) ? 'failed' : 'passed',
    })),
  };
  return findingsOf(table).map((finding) => `${conditionsText(finding)}: ${evidenceText(finding)}`);
}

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
      'locale = l0 (always with currency = c0, tz = t0): 10 of 10 failed; others: 3 of 30',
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
});

describe('there is no finding', () => {
  it.each([
    ['for one failure', devices, ({ id }) => id === 5],
    ['when every row fails', matrix, () => true],
    ['when failures are spread evenly', matrix, (_, index) => index % 7 === 0],
    ['for a value of every row', grid({ env: ['ci'], n: range(9) }), ({ n }) => n % 2 === 0],
    [
      'for two unrelated bugs in three rows',
      [true, true, false].map((expected, n) => ({ n, expected })),
      ({ n }) => n < 2,
    ],
    [
      'when three failures share a coin toss',
      grid({ n: range(100), on: [true, false] }),
      (r) => r.on && r.n % 40 === 0,
    ],
  ])('%s', (_title, rows, fails) => {
    expect(findings(rows, fails)).toEqual([]);
  });
});

describe('in the seeded simulation', () => {
  it.each(['No cause', 'No cause in 4 to 9 rows'])('"%s" draws a claim less than 3 times in 100', (kind) => {
    expect(simulate(kind, 1000).false).toBeLessThan(0.03);
  });

  it.each([
    'One value',
    'One value of three twin columns',
    'All but one value',
    'A threshold',
    'Two values together',
    'Two causes',
    'Two causes in 9 to 16 rows',
  ])('"%s" is named at least 95 times in 100', (kind) => {
    expect(simulate(kind, 100).right).toBeGreaterThanOrEqual(0.95);
  });
});

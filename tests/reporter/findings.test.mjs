import { describe, expect, it } from 'vitest';
import { conditionsText, countsText, findingsOf } from '../../reporter/findings/index.ts';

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
  return findingsOf(table).map((finding) => `${conditionsText(finding)}: ${countsText(finding)}`);
}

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

  it('names both of two values that always go together', () => {
    const rows = grid({ os: ['mac', 'linux'], n: range(3) }).map((row) => ({
      ...row,
      arm: row.os === 'mac',
    }));
    expect(findings(rows, ({ os }) => os === 'mac')).toEqual([
      'os = mac: 3 of 3 failed; others: 0 of 3',
      'arm = true: 3 of 3 failed; others: 0 of 3',
    ]);
  });

  it('needs no statistics when one value explains a small table exactly', () => {
    expect(findings(grid({ a: [1, '1'], b: ['x', 'y'] }), ({ a }) => a === '1')).toEqual([
      'a = "1": 2 of 2 failed; others: 0 of 2',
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
    ['for a value of every row', grid({ env: ['ci'], n: range(9) }), ({ n }) => n < 4],
    [
      'when three failures share a coin toss',
      grid({ n: range(100), on: [true, false] }),
      (r) => r.on && r.n % 40 === 0,
    ],
  ])('%s', (_title, rows, fails) => {
    expect(findings(rows, fails)).toEqual([]);
  });

  it('in at least 95 of 100 tables whose rows fail at random', () => {
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const noisy = range(1000).filter(() => findings(matrix, () => random() < 0.1).length > 0);
    expect(noisy.length).toBeLessThanOrEqual(50);
  });
});

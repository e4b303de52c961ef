// The language of conditions, with no runner.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valueLabel } from '../../reporter/format/labels.ts';
import { conditionSource, failedCommand, rerunCommand } from '../../reporter/selection/command.ts';
import { configFlags } from '../../reporter/selection/record.ts';
import { parseCondition } from '../../shared/selection/condition.ts';
import { meetsClause, valueAt } from '../../shared/selection/match.ts';

function kept(source, rows) {
  const answers = parseCondition(source).map((clause) =>
    meetsClause(
      rows.map((row) => valueAt(row, clause.name)?.value),
      clause,
    ),
  );
  return rows.filter((_, at) => answers.every((column) => column[at] !== false));
}
const keptValues = (source, values) =>
  kept(
    source,
    values.map((v) => ({ v })),
  ).map(({ v }) => v);

it.each([
  ['v=pg|sqlite', ['pg', 'mysql', 'sqlite', 'pg2'], ['pg', 'sqlite']],
  ['v != pg | sqlite', ['pg', 'mysql', 'sqlite'], ['mysql']],
  ['v ≠ pg', ['pg', 'mysql'], ['mysql']],
  ['v>=10', [9, 10, 100, '9', '11', 'x', null, '12n'], [10, 100, '11', '12n']],
  ['v>9, v<100', [9, 10, 100], [10]],
  ['v ≥ -1.5 and v ≤ 1e1', [-2, -1.5, 10, 11], [-1.5, 10]],
  ['v<=2024-02-01', ['2024-01-31', '2024-02-02', 1], ['2024-01-31']],
  ['v=1.0', [1, 10], [1]],
  ['v=1.10', ['1.1', '1.10'], ['1.10']],
  ['v=17', ['17', '18'], ['17']],
  ['v=17', [17, '17'], [17]],
  ['v="17"', [17, '17'], ['17']],
  ['v=10', ['10n', '11n'], ['10n']],
  ['v=true', [true, false, 'true'], [true]],
  ['v=null|undefined', [null, 'undefined', 0], [null, 'undefined']],
  ['v=""', ['', ' '], ['']],
  ['v=New York|android', ['New York', 'New', 'android'], ['New York', 'android']],
  ['v="a, b|c and \\"d\\""', ['a, b|c and "d"', 'a'], ['a, b|c and "d"']],
  ['v="C:\\dir"', ['C:\\dir', 'C:dir'], ['C:\\dir']],
  ['v=[1, 2]|{"a":"],"}', [[1, 2], [1], { a: '],' }], [[1, 2], { a: '],' }]],
  ['v=[Function login]', ['[Function login]', '[Function b]'], ['[Function login]']],
  ['v={"u":"a","pwd":"[redacted]"}', [{ u: 'a', pwd: 1 }, { u: 'b' }], [{ u: 'a', pwd: 1 }]],
  ['v=Loading…', ['Loading more', 'x'], []],
  ['v = a (always with w = b, 2 more)', ['a', 'b'], ['a']],
  ['v=process.exit(1)', ['process.exit(1)', 'a'], ['process.exit(1)']],
])('%s', (source, values, expected) => expect(keptValues(source, values)).toEqual(expected));

it('follows dots, and leaves alone a row without the name', () => {
  const rows = [
    { user: { role: 'admin' } },
    { user: { role: 'guest' } },
    { 'user.role': 'x' },
    { user: null },
  ];
  expect(kept('user.role=admin', rows)).toEqual([rows[0], rows[3]]);
  for (const source of ['usr.role=admin', 'user.rol=admin', 'constructor=a', 'user.toString=a'])
    expect(kept(source, rows)).toEqual(rows);
});

it.each([
  ['engine', 7, 'expected =, !=, <, <=, > or >= after "engine"'],
  ['engine=', 8, 'expected a value'],
  ['engine==pg', 8, 'expected a value'],
  ['=pg', 1, 'expected a name'],
  ['a=1,', 5, 'expected a name'],
  ['a=1 and', 8, 'expected a name'],
  ['a=1||2', 5, 'expected a value'],
  ['a=pg,sqlite', 12, 'expected =, !=, <, <=, > or >= after "sqlite"'],
  ['a=1 b=2', 6, 'expected "," or "and" before the next condition'],
  ['a=1 or b=2', 9, 'expected "," or "and" before the next condition'],
  ['a="pg', 3, 'this quote is not closed'],
  ['a>1|2', 4, '> takes one value'],
])('refuses %s', (source, column, problem) => {
  expect(() => parseCondition(source)).toThrow(
    `each-hooks: the condition is malformed at character ${column}: ${problem}.\n\n  ${source}\n  ${'^'.padStart(column)}\n`,
  );
});

describe("a finding's wording", () => {
  const pieces = [...' ,|"\'\\=<>!≠[]{}()$`\n\u200b-.1a…', ' and ', ' (always with ', 'true'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 });
  const value = fc.oneof(text, fc.integer(), fc.boolean(), fc.array(text), fc.record({ a: text }));

  it('picks just its rows, whatever the name and the value', () => {
    const property = fc.property(text, value, value, (name, own, other) => {
      fc.pre(name !== '' && valueLabel(own) !== valueLabel(other));
      const rows = [own, other].map((each) => ({ [name]: each, last: 1 }));
      const source = (relation) => conditionSource({ name, relation, label: valueLabel(own) });
      expect(kept(`${source('=')} and last = 1`, rows)).toEqual([rows[0]]);
      expect(kept(source('≠'), rows)).toEqual([rows[1]]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each(['x'.repeat(90), `a, ${'x'.repeat(90)}`, { a: 'x'.repeat(90) }])('may be cut short', (own) => {
    const source = conditionSource({ name: 'v', relation: '=', label: valueLabel(own) }, 60);
    expect(source.length).toBeLessThan(75);
    expect(keptValues(source, [own, 'x'])).toEqual([own]);
  });
});

describe('the command for some rows', () => {
  const is = (name, value) => ({ name, relation: '=', label: valueLabel(value) });

  it.each([
    ['jest', 'npx jest a.test.js'],
    ['vitest', 'npx vitest run a.test.js'],
    ['mocha', 'npx mocha a.test.js'],
    [undefined, 'npm test -- a.test.js'],
  ])('under %s', (runner, command) => {
    expect(rerunCommand({ runner, conditions: [is('os', 'ios'), is('n', 1)], files: ['a.test.js'] })).toBe(
      `npx each-hooks run --where 'os = ios and n = 1' -- ${command}`,
    );
  });

  it('picks a plain test by its title', () => {
    const command = (title) => rerunCommand({ runner: 'mocha', conditions: [], files: [], title });
    expect(command('-adds (1+1)')).toBe(String.raw`npx mocha --grep '\-adds \(1\+1\)$'`);
    expect(command('uses [redacted]')).toBe('npx mocha');
  });

  it('names a report only where it is not in the usual place', () => {
    expect(failedCommand('jest', 'each-hooks-report/report.json')).toBe(
      'npx each-hooks run --failed -- npx jest',
    );
    expect(failedCommand('jest', 'a b/report.json')).toContain("--failed='a b/report.json' --");
  });

  it("keeps the flags that chose the run's config, and no others", () => {
    const flags = configFlags('jest', [
      '--config=a b.js',
      '-t',
      'x',
      '-c',
      '{"globals":{}}',
      '--rootDir',
      'src',
    ]);
    expect(rerunCommand({ runner: 'jest', flags, conditions: [], files: ['[id].test.js'] })).toBe(
      String.raw`npx jest --config 'a b.js' --rootDir src '\[id\].test.js'`,
    );
  });

  it('has no hidden value', () => {
    const conditions = [is('token', '[redacted]'), is('url', '/?token=[redacted]')];
    expect(rerunCommand({ runner: 'mocha', conditions, files: [] })).toBe('npx mocha');
  });

  it.skipIf(process.platform === 'win32')('reaches a program whole through a shell', () => {
    const [value, file] = ['it\'s "$HOME" `echo a` \\ ; *\n!', "[id] it's.test.js"];
    const command = rerunCommand({ runner: 'mocha', conditions: [is('v', value)], files: [file] });
    const words = String(execFileSync('sh', ['-c', `printf '%s\\n' ${command}`])).split('\n');
    expect(keptValues(words[4], [value, 'other'])).toEqual([value]);
    expect(words.slice(5)).toEqual(['--', 'npx', 'mocha', file, '']);
  });
});

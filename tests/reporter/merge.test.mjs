import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, readJson, row, scratch, table } from './cli.mjs';

// Never edit this file or those in stored/: they stand for the reports that people have stored.
const sampleText = readFileSync(new URL('report-v1.json', import.meta.url), 'utf8');
const sample = JSON.parse(sampleText);
const other = { version: 1, tables: [table('adds', [row(0, { n: 1 })], { file: 'math.test.js' })] };

describe('merge', () => {
  it('opens a stored version 1 report, and orders tables by test file', () => {
    const folder = scratch({ 'a.json': sampleText, 'b.json': other });
    const { status, stdout } = cli(folder, ['merge', 'a.json', 'b.json', '--out', 'all']);

    expect(status).toBe(0);
    expect(readJson(folder, 'all/report.json')).toEqual({
      version: 1,
      tables: [sample.tables[0], other.tables[0], sample.tables[1]],
      unfinished: ['upload.test.ts'],
    });
    expect(stdout.trim().split('\n')).toEqual([
      'each-hooks: 1 failing table',
      '  checkout › pays $total  [e2e] support/cart.ts:12 in shop.test.ts  2 of 3 failed',
      '    both failures have city = Zürich: 2 of 2 failed; others: 0 of 1 (it may be chance)',
      "      npx each-hooks run --where 'city = Zürich' -- npm test -- shop.test.ts",
      'each-hooks: rows may be missing from files that did not finish: upload.test.ts',
      `each-hooks: report written to ${join('all', 'index.html')}`,
    ]);
  });

  it.each(['jest', 'vitest'])(
    'opens what the %s reporter of the first release wrote, and changes nothing',
    (runner) => {
      const path = join(import.meta.dirname, `stored/${runner}.json`);
      const folder = scratch();
      const { stdout } = cli(folder, ['merge', path, '--out', '.']);

      expect(readJson(folder, 'report.json')).toEqual(readJson(path));
      expect(stdout).toContain('size = 2: ');
    },
  );

  it('says how many rows it replaced', () => {
    const rerun = {
      version: 1,
      tables: [table('adds', [row(0, { n: 1 }, 'no'), row(1, { n: 2 })], { file: 'math.test.js' })],
    };
    const folder = scratch({ 'a.json': other, 'b.json': rerun });
    expect(cli(folder, ['merge', 'a.json', 'b.json']).stdout).toContain('each-hooks: replaced 1 row with');
    expect(readJson(folder, 'each-hooks-report/report.json')).toEqual(rerun);
  });

  it('expands a pattern that the shell did not', () => {
    const folder = scratch({ 'a.json': sampleText, 'b [1].json': other, 'notes.txt': 'mine' });
    expect(cli(folder, ['merge', '**/*.json', 'b [1].json']).status).toBe(0);
    expect(readJson(folder, 'each-hooks-report/report.json').tables).toHaveLength(3);

    const { status, stderr } = cli(folder, ['merge', 'a.json', 'shard-*/report.json']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('shard-*/report.json: no file matches')]);
  });

  it('refuses inputs past its size limit without reading them', () => {
    const folder = scratch({ 'a.json': other, 'huge.json': 'not JSON' });
    truncateSync(join(folder, 'huge.json'), 560e6);
    const { status, stderr } = cli(folder, ['merge', 'a.json', 'huge.json']);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/the limit is 200 MB in all. The largest is huge.json, with 560 MB/),
    ]);
  });

  it('tells its version', () => {
    const { version } = readJson(import.meta.dirname, '../../package.json');
    expect(cli(scratch(), ['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  });

  it('counts a file named twice once, and keeps fields that it does not know', () => {
    const args = JSON.parse('{ "__proto__": 1, "constructor": 2 }');
    const later = { version: 1, tables: [table('adds', [row(0, args, undefined, { addedLater: true })])] };
    const folder = scratch({ 'a.json': later });
    cli(folder, ['merge', 'a.json', './a.json']);
    expect(readFileSync(join(folder, 'each-hooks-report/report.json'), 'utf8').trim()).toBe(
      JSON.stringify(later),
    );
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${sampleText}`)],
    ['UTF-16', Buffer.from(`\ufeff${sampleText}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${sampleText}`, 'utf16le').swap16()],
  ])('reads a copy saved with %s', (_form, bytes) => {
    const folder = scratch({ 'a.json': bytes });
    cli(folder, ['merge', 'a.json', '--out', '.']);
    expect(readJson(folder, 'report.json')).toEqual(sample);
  });

  it('replaces its two files whole and touches nothing else', () => {
    const folder = scratch({ 'report.json': other, 'index.html': 'x'.repeat(100_000), 'notes.txt': 'mine' });
    const inodeBefore = statSync(join(folder, 'index.html')).ino;
    cli(folder, ['merge', 'report.json', '--out', '.']);

    expect(readdirSync(folder).sort()).toEqual(['index.html', 'notes.txt', 'report.json']);
    expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe('mine');
    expect(readFileSync(join(folder, 'index.html'), 'utf8')).toMatch(/<\/html>\n$/);
    expect(statSync(join(folder, 'index.html')).ino).not.toBe(inodeBefore);
  });

  it('names every bad file, and writes nothing', () => {
    const folder = scratch({
      'good.json': sampleText,
      'empty.json': '',
      'cut.json': sampleText.slice(0, 300),
      'latin1.json': Buffer.from(sampleText, 'latin1'),
      'null.json': 'null',
      'foreign.json': { numTotalTests: 3 },
      'future.json': { version: 2, tables: 'anything' },
      'status.json': sampleText.replace('"skipped"', '"ignored"'),
    });
    mkdirSync(join(folder, 'shard'));
    const expected = {
      'missing.json': 'there is no such file',
      shard: 'it is a folder',
      'empty.json': 'it is not JSON',
      'cut.json': 'it is not JSON',
      'latin1.json': 'it is not UTF-8',
      'null.json': 'it has no version',
      'foreign.json': 'it has no version',
      'future.json': 'its version is 2, and this release reads version 1',
      'status.json': 'it is malformed at tables[1].rows[3].status',
    };
    const { status, stderr } = cli(folder, ['merge', 'good.json', ...Object.keys(expected), '--out', 'all']);

    expect(status).toBe(1);
    expect(stderr.trim().split('\n')).toEqual(
      Object.entries(expected).map(([name, why]) =>
        expect.stringContaining(`each-hooks: cannot merge ${name}: ${why}`),
      ),
    );
    expect(existsSync(join(folder, 'all'))).toBe(false);
  });

  it('says so when it cannot write, and leaves no draft behind', () => {
    const folder = scratch({ 'a.json': other });
    mkdirSync(join(folder, 'all/report.json'), { recursive: true });
    writeFileSync(join(folder, 'all/index.html'), 'old');
    const { status, stderr } = cli(folder, ['merge', 'a.json', '--out', 'all']);

    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('each-hooks: could not write the report to'),
    ]);
    expect(readdirSync(join(folder, 'all')).sort()).toEqual(['index.html', 'report.json']);
    expect(readFileSync(join(folder, 'all/index.html'), 'utf8')).toBe('old');
  });

  it.each([
    [[], 'no command given'],
    [['join'], 'unknown command "join"'],
    [['merge'], 'merge needs at least one report.json'],
    [['merge', 'a.json', '--output', 'x'], "Unknown option '--output'"],
    [['merge', 'a.json', '--out'], "Option '--out <value>' argument missing"],
  ])('refuses the arguments %j', (args, reason) => {
    const { status, stderr } = cli(scratch(), args);
    expect(status).toBe(2);
    expect(stderr).toContain(`each-hooks: ${reason}`);
    expect(stderr).toContain('Usage: each-hooks merge');
  });
});

describe('the summary', () => {
  const ESCAPE = '\u001b';
  const hostile = `${ESCAPE}[2J\r\n\u202e`;
  const rows = Array.from({ length: 10 }, (_, index) =>
    row(index, { mode: index % 3 ? 'ok' : `x${hostile}x` }, index % 3 === 0 && 'no'),
  );
  const summary = (tables, env) =>
    cli(scratch({ 'a.json': { version: 1, tables } }), ['merge', 'a.json'], env).stdout;

  it('prints control characters as text', () => {
    const text = summary([table(`t${hostile}`, rows)]);
    expect(text).toContain('  t\\u001b[2J\\u000d\\u000a\\u202e  a.test.js:1');
    expect(text).toContain('mode = "x\\u001b[2J\\r\\n\\u202ex": 4 of 4 failed');
    expect(text).not.toContain(ESCAPE);
  });

  it('has colour when asked, unless NO_COLOR is set', () => {
    expect(summary([table('t', rows)], { FORCE_COLOR: '1' })).toContain(`${ESCAPE}[31m4 of 10 failed`);
    expect(summary([table('t', rows)], { FORCE_COLOR: '1', NO_COLOR: '1' })).toContain('  4 of 10 failed\n');
  });

  it('stays short', () => {
    const text = summary(Array.from({ length: 40 }, (_, n) => table(`t${n}`, rows)));
    expect(text.match(/4 of 10 failed/g)).toHaveLength(10);
    expect(text).toContain('and 30 more');
  });
});

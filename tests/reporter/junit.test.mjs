// junit.xml, as parsers that others wrote read it. details.test.mjs has it from each runner.
import fc from 'fast-check';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, it } from 'vitest';
import { createReport } from '../../reporter/format/create.ts';
import { junitInParts } from '../../reporter/output/junit.ts';
import { cli, readJunit, row, scratch, table } from './cli.mjs';

const startedAt = '2026-01-01T00:00:00.000Z';
const plain = (title, more) => ({ title, status: 'passed', durationMs: 1500, errors: [], ...more });

function reportOf({ tests = [], rows = [], errors = [], state = 'finished', ...more }) {
  const files = [
    { file: 'a.test.js', startedAt, state, otherTests: { failed: 0, passed: 0, skipped: 0 }, tests },
  ];
  const tables = rows.length > 0 ? [table('t', rows, { path: ['cart'] })] : [];
  return createReport({ startedAt, files, tables, errors, ...more });
}

/** Throws unless the XML is well-formed. */
function elementsOf(report) {
  const parser = new SaxesParser();
  const elements = [];
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes, text: '' }));
  parser.on('text', (text) => elements.at(-1) && (elements.at(-1).text += text));
  parser.write([...junitInParts(report, String)].join('')).close();
  return (tag) => elements.filter((element) => element.tag === tag);
}

it('holds every test, value, failure, skip and error', () => {
  const report = reportOf({
    tests: [plain('boots'), plain('waits', { status: 'skipped', skipReason: 'not today' })],
    rows: [
      row(0, { engine: 'pg', user: { id: 1 } }, undefined, { flaky: true, firstError: 'Error: once' }),
      row(1, { engine: 'sqlite' }, 'TypeError: wrong order\n    at a.test.js:3:1'),
      row(2, { engine: 'mysql' }, undefined, { knownFailure: 'no ICU' }),
    ],
    errors: [{ file: 'a.test.js', path: ['cart'], origin: 'afterAll', text: 'Error: untidy' }],
  });
  const folder = scratch({ 'a.json': report });
  expect(cli(folder, ['merge', 'a.json', '--out', '.', '--junit']).status).toBe(0);

  const [suite] = readJunit(folder, 'junit.xml').suites;
  expect(suite).toMatchObject({ name: 'a.test.js', failed: 1, errors: 1, skipped: 1 });
  expect(suite.cases).toMatchObject([
    { name: 'boots', status: 'PASS', duration: 1500 },
    { name: 'waits', status: 'SKIP' },
    { name: 'cart › row 0', status: 'PASS', metadata: { engine: 'pg', user: '{"id":1}' } },
    {
      name: 'cart › row 1',
      status: 'FAIL',
      failure: 'TypeError: wrong order',
      metadata: { engine: 'sqlite' },
    },
    { name: 'cart › row 2', status: 'PASS', metadata: { 'known failure': 'no ICU' } },
    { name: 'cart › afterAll hook' },
  ]);
  const elements = elementsOf(report);
  expect(['error', 'skipped', 'flakyFailure'].map((tag) => elements(tag)[0].message)).toEqual([
    'Error: untidy',
    'not today',
    'Error: once',
  ]);
});

it('counts a failed test outside tables once', () => {
  const report = reportOf({ tests: [plain('boots', { status: 'failed', errors: ['no'] })] });
  expect(elementsOf(report)('testsuites')).toMatchObject([{ tests: '1', failures: '1', errors: '0' }]);
});

it.each([
  ['did not finish a file', reportOf({ tests: [plain('boots')], state: 'unfinished' })],
  ['did not end', reportOf({ notEnded: true })],
  ['failed for no reason that it gives', { ...reportOf({ tests: [plain('boots')] }), result: 'failed' }],
  ['is of the first release and unfinished', { version: 1, tables: [], unfinished: ['a.test.js'] }],
])('is red for a run that %s', (_, report) => {
  expect(elementsOf(report)('error')).toHaveLength(1);
});

it('keeps apart equal titles, projects and packages', () => {
  const report = reportOf({ tests: ['a', 'a', 'a (2)', 'a'].map((title) => plain(title)) });
  const [file] = report.files;
  report.files.push({ ...file, project: 'dom' }, { ...file, package: 'web' });
  const cases = elementsOf(report)('testcase');
  expect(cases.slice(0, 4).map(({ name }) => name)).toEqual(['a', 'a (3)', 'a (2)', 'a (4)']);
  expect(new Set(cases.map(({ classname, name }) => `${classname} ${name}`)).size).toBe(12);
});

it('is well-formed for any text, and keeps all that XML can hold', () => {
  const odd = fc.constantFrom(
    ...'<>&"\'\n\r\t\0\u001b\ufffe\uffff',
    '\ud800',
    '\udc00',
    '😀',
    ']]>',
    '&amp;',
    '<!--',
  );
  const property = fc.property(
    fc.string({ unit: fc.oneof(odd, fc.string({ unit: 'binary', minLength: 1 })), minLength: 1 }),
    (text) => {
      const elements = elementsOf(
        reportOf({
          tests: [plain(text, { status: 'skipped', skipReason: text })],
          rows: [row(0, { [text]: text }, text)],
          errors: [{ file: text, project: text, text }],
        }),
      );
      // eslint-disable-next-line no-control-regex -- these are what XML cannot hold
      if (/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/.test(text) || !text.isWellFormed()) return;
      expect(elements('property')).toMatchObject([{ name: text, value: text }]);
      expect(elements('failure')[0].text.slice(0, text.length)).toBe(text);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it("removes the junit.xml of an earlier run, but not another tool's", () => {
  const folder = scratch({
    'a.json': reportOf({}),
    'junit.xml': [...junitInParts(reportOf({}), String)].join(''),
  });
  cli(folder, ['merge', 'a.json', '--out', '.']);
  expect(existsSync(join(folder, 'junit.xml'))).toBe(false);

  writeFileSync(join(folder, 'junit.xml'), '<testsuites/>');
  cli(folder, ['merge', 'a.json', '--out', '.']);
  expect(readFileSync(join(folder, 'junit.xml'), 'utf8')).toBe('<testsuites/>');
});

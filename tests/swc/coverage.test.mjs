// Jest counts SWC's output, and finds each statement's place through the source map.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../transform/runners.mjs';
import { cacheRoot, root } from './hosts.mjs';

const SHARED_TESTS = `export function declareTests() {
  const cases = it.each([1]);
  cases('stored', (n = 1) => {});
  for (const { n } of [{ n: 1 }, { n: 2 }]) {
    it('block', () => {});
  }
  for (const n of []) it('missed', () => {});
  outer: for (let n = 0; n < 1; n++) for (const key in { a: 1 }) it('nested', () => {});
  /* istanbul ignore next */
  for (const n of []) it('ignored', () => {});
  for (const n of [1])
    /* istanbul ignore else */
    if (n) it('branch', () => {});
  [1].forEach((n = 1) => it('callback', () => {}));
  [].forEach(/* istanbul ignore next */ (n = 1) => it('ignored callback', () => {}));
  [].map(async (n) => await it('awaited', () => {}));
}`;

function coverageWith(plugins) {
  const swc = { swcrc: false, jsc: { target: 'es2022', experimental: { cacheRoot, plugins } } };
  const project = createProject({
    'shared.js': SHARED_TESTS,
    'a.test.js': "import { declareTests } from './shared'; declareTests();",
    'jest.config.json': JSON.stringify({ transform: { '\\.js$': ['@swc/jest', swc] } }),
  });
  const jest = join(root, 'node_modules/jest/bin/jest.js');
  const flags = ['--no-cache', '--coverage', '--coverageReporters=json-summary'];
  execFileSync(process.execPath, [jest, ...flags], { cwd: project, stdio: 'pipe' });
  return JSON.parse(readFileSync(join(project, 'coverage/coverage-summary.json'), 'utf8')).total;
}

it('leaves the counts and hints of coverage as they are around loops', () => {
  const plain = coverageWith([]);
  expect(plain.statements.total).toBeGreaterThan(10);
  expect(coverageWith([['each-hooks/swc-plugin', { loops: true }]])).toEqual(plain);
});

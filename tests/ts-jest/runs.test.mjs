// Under the real ts-jest, with TypeScript's type checks on.
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { filesUnder } from '../support/case-files.mjs';
import { createProject, scratch, writeFiles } from '../support/project.mjs';
import { STAGED, tsJestHost } from './host.mjs';

const files = filesUnder(join(import.meta.dirname, 'project'));
const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
const checks = { strict: true, noUnusedLocals: true, skipLibCheck: true, types: ['jest'], lib: ['es2022'] };
const COVERAGE = {
  collectCoverage: true,
  collectCoverageFrom: ['suite.ts'],
  coverageReporters: ['json-summary'],
};
const tsJest = { diagnostics: true };

describe.for([
  { name: 'with type checks', tsconfig: { isolatedModules: false }, isChecked: true },
  { name: 'with isolatedModules, to ES2016', tsconfig: { target: 'es2016', module: 'node16' } },
])('$name', ({ name, tsconfig, isChecked }) => {
  const host = tsJestHost({ name, ...STAGED, tsJest, tsconfig: { ...decorators, ...checks, ...tsconfig } });
  let plain, edited;
  beforeAll(async () => {
    for (const plugin of [null, { loops: true }]) {
      const { run, folder, read } = createProject(host, files, { plugin, config: COVERAGE });
      const results = JSON.stringify((await run({ args: ['--runInBand'] })).files).replaceAll(folder, '');
      const coverage = JSON.parse(read('coverage/coverage-summary.json')).total;
      [plain, edited] = [edited, { ...JSON.parse(results), coverage }];
    }
  });
  const statusesOf = ({ tests }) => tests.map(({ status }) => status);

  it('gives a hook its row, with an optional name and a type', () => {
    expect(statusesOf(plain['rows.test.ts'])).not.toContain('passed');
    expect(statusesOf(edited['rows.test.ts'])).toEqual(['passed', 'passed', 'passed']);
  });

  it.for(['decorators', 'mocks'])('keeps %s', (topic) => {
    expect(statusesOf(edited[`${topic}.test.ts`])).toEqual(['passed']);
    expect(edited[`${topic}.test.ts`]).toEqual(plain[`${topic}.test.ts`]);
  });

  it('keeps titles, locations and the place of a failure', () => {
    const describeTests = (run) =>
      run['places.test.ts'].tests.map(({ title, location, errors }) => ({
        title,
        location,
        place: /places\.test\.ts:\d+:\d+/.exec(errors[0])[0],
      }));
    expect(describeTests(plain)).toHaveLength(4);
    expect(describeTests(edited)).toEqual(describeTests(plain));
  });

  it('keeps the coverage of a helper that has tables', () => {
    expect(plain.coverage.statements.total).toBeGreaterThan(plain.coverage.statements.covered);
    expect(edited.coverage).toEqual(plain.coverage);
  });

  it.runIf(isChecked)('keeps diagnostics', () => {
    const messageOf = (run) => run['diagnostics.test.ts'].errors[0].split(/\n\s+at /)[0];
    expect(messageOf(plain)).toMatch(/TS6133.*TS2339/s);
    expect(messageOf(edited)).toBe(messageOf(plain));
  });
});

it("is compiled anew when the options or the transformer change, and else comes from Jest's cache", async () => {
  const path = '<rootDir>/node_modules/each-hooks/dist/ts-jest.js';
  const config = { cacheDirectory: '<rootDir>/cache' };
  const hostWith = (options) => ({
    ...tsJestHost({ config, tsJest: { astTransformers: { before: [{ path, options }] } } }),
    args: [],
  });
  const code = `let got; beforeEach((n) => { got = n; if (typeof n === 'function') n(); });
    for (const n of [1]) it('gets its row', () => expect(got).toBe(n));`;
  const { folder, run } = createProject(hostWith({}), { 'a.test.ts': code });
  const installed = join(folder, 'node_modules/each-hooks');
  cpSync(join(scratch, 'node_modules/each-hooks'), installed, { recursive: true });
  expect((await run()).code).toBe(1);

  writeFiles(folder, hostWith({ loops: true }).files({}));
  expect((await run()).code).toBe(0);

  const announce = `const quiet = tool.factory;
    tool.factory = (...args) => (process.stderr.write('compiling'), quiet(...args));`;
  appendFileSync(join(installed, 'dist/ts-jest.js'), announce);
  expect((await run()).output).toContain('compiling');
  expect((await run()).output).not.toContain('compiling');
});

// The Vite plugin under a real Vitest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { execute, repository } from '../support/project.mjs';
import { createProject } from './runners.mjs';

async function vitest(files, config, ...args) {
  const header = `import eachHooks from ${JSON.stringify(join(repository, 'dist/vite-plugin.mjs'))};
    import vue from '@vitejs/plugin-vue';`;
  const cwd = createProject({ ...files, 'vitest.config.mjs': `${header} export default ${config};` });
  const bin = join(repository, 'node_modules/vitest/vitest.mjs');
  const { code, output, stdout } = await execute(process.execPath, [bin, ...args, '--configLoader=native'], {
    cwd,
  });
  expect(code, output).toBe(0);
  return { stdout, read: (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8').replaceAll(cwd, '')) };
}

const table = (site) => `it.each([1])('a', (n) => expect(globalThis.sites).toEqual(['${site} (n)']));`;

it('serves inline projects, components and a shebang with CRLF, in any mode', async () => {
  const files = {
    'a.test.js': table('1:1'),
    'shebang.test.js': `#!/usr/bin/env node\r\n${table('2:1')}\r\n`,
    'a.vue': `<template><p /></template>\n<script lang="ts">\nexport default {};\nif (import.meta.vitest) {\n${table('5:1')}\n}\n</script>`,
  };
  const config = `{ plugins: [eachHooks()], test: { projects: [
    { plugins: [vue()], test: { name: 'object', globals: true, includeSource: ['*.vue'] } },
    async () => ({ test: { name: 'function', globals: true, include: ['a.test.js'] } }),
    Promise.resolve({ test: { name: 'promise', globals: true, include: ['a.test.js'] } }),
    { extends: true, test: { name: 'extends', globals: true, include: ['a.test.js'] } },
  ] } }`;
  const { stdout } = await vitest(files, config, 'run', '--mode=production');
  expect(stdout).toMatch(/Tests +6 passed \(6\)/);
});

const SHARED_TESTS = `/* istanbul ignore next -- @preserve */
function debugOnly() { return 1; }
export const twice = (n) => n * 2;
export function declareTests() {
  beforeEach(/* istanbul ignore next -- @preserve */ ({ task }) => (task ? 1 : debugOnly()));
  afterEach(({ task }) => twice(task));
  it.each([1, 2])('%i', (n) => { twice(n); });
  const cases = it.each([1]);
  cases('stored', (n = 1) => {});
  for (const { n } of [{ n: 1 }, { n: 2 }]) {
    /* istanbul ignore if -- @preserve */
    if (n > 2) debugOnly();
    it('loop', () => {});
  }
  /* istanbul ignore next -- @preserve */
  for (const n of []) it('never', () => {});
  for (const n of []) /* istanbul ignore next -- @preserve */ it('never', () => {});
  for (const n of []) it('missed', () => {});
  [1].forEach((n = 1) => it('callback', () => {}));
}
`;

const withAndWithout = (run) => Promise.all(['eachHooks({ loops: true })', ''].map(run));

it.for(['v8', 'istanbul'])('leaves the hints and counts of %s coverage as they are', async (provider) => {
  const files = {
    'a.js': SHARED_TESTS,
    'ignored.js': `/* istanbul ignore file -- @preserve */\n${SHARED_TESTS}`,
    'typed.ts': SHARED_TESTS,
    'first.js': `it.each([1])('a', (n) => {});`,
    'a.test.js': `import * as a from './a.js'; import * as b from './ignored.js'; import './first.js';
      import * as c from './typed.ts'; for (const { declareTests } of [a, b, c]) declareTests();`,
  };
  const [ours, theirs] = await withAndWithout(async (plugin) => {
    const coverage = JSON.stringify({ provider, enabled: true, reporter: ['json-summary'] });
    const config = `{ plugins: [${plugin}], test: { globals: true, coverage: ${coverage} } }`;
    return (await vitest(files, config, 'run')).read('coverage/coverage-summary.json');
  });
  expect(theirs['/a.js'].statements.total).toBeGreaterThan(10);
  expect(ours).toEqual(theirs);
});

it('lists the same tests at the same places', async () => {
  const files = {
    'a.test.js': `// The first statement shares no line with the added import.
      it.each([1])('table %s', (n) => {});
      for (const { os } of [{ os: 'ios' }]) it(\`on \${os}\`, () => {});
      [1].forEach((n = 1) => describe('block', () => it('inner', () => {})));
      describe.each([1])('outer', (n) => { for (;;) { test.skipIf(false)('counted', () => {}); break; } });`,
  };
  const [ours, theirs] = await withAndWithout(async (plugin) => {
    const config = `{ plugins: [${plugin}], test: { globals: true, includeTaskLocation: true } }`;
    return (await vitest(files, config, 'list', '--static-parse', '--json=list.json')).read('list.json');
  });
  expect(theirs.length).toBeGreaterThanOrEqual(3);
  expect(ours).toEqual(theirs);
});

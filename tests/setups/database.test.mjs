// Runs examples/database as a user would: with real engines, against the packed package.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { execute, repository } from '../support/project.mjs';
import { testProject } from './support/project.mjs';

const example = join(repository, 'examples/database');
const { devDependencies } = JSON.parse(readFileSync(join(example, 'package.json'), 'utf8'));
const { folder } = testProject(import.meta, {
  packages: Object.entries(devDependencies).map(([name, range]) => `${name}@${range}`),
});

const cwd = join(folder, 'projects/database');
const run = (script) => execute('npm', ['run', '--silent', script], { cwd });
const openedIn = (output) => output.match(/^opened .*/gm)?.sort();

beforeAll(() => cpSync(example, cwd, { recursive: true, filter: (path) => !path.endsWith('node_modules') }));

it('opens each engine once for three files', async () => {
  const { code, output } = await run('test');
  expect(output).toMatch(/Test Files +3 passed.*\s+Tests +7 passed/);
  expect(openedIn(output)).toEqual(['opened pg', 'opened sqlite']);
  expect(output).not.toMatch(/each-hooks: .*(?:default|teardown)/);
  expect(code, output).toBe(0);
});

it("passes with Vitest's fixtures too", async () => {
  const { code, output } = await run('test:fixtures');
  expect(output).toMatch(/Tests +8 passed/);
  expect(code, output).toBe(0);
});

it('type-checks, but for the mistakes planted in a copy of a file', async () => {
  const mistakes = [
    ['found, users }', 'found, users, user }'],
    ['users.add(', 'users.insert('],
    [/pattern:/g, 'like:'],
  ];
  const source = readFileSync(join(cwd, 'test/search.test.ts'), 'utf8');
  mistakes.forEach(([right, wrong], at) =>
    writeFileSync(join(cwd, `test/mistake-${at}.ts`), source.replace(right, wrong)),
  );

  const { output } = await run('typecheck');
  expect(output.match(/^\S.*/gm).map((line) => line.replace(/\(.*?: Property ('\w+').*/, ' $1'))).toEqual([
    "test/mistake-0.ts 'user'",
    "test/mistake-1.ts 'insert'",
    "test/mistake-2.ts 'pattern'",
  ]);
});

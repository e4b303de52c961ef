import { join } from 'node:path';
import { expect, it } from 'vitest';
import { jestBabel } from '../support/hosts.mjs';
import { createProject, execute, repository } from '../support/project.mjs';

const SUITE = `
import { extend, withArgs, type Extension, type Provider, type TestInfo } from 'each-hooks';

beforeEach(withArgs((platform: string, version?: number) => { void [platform, version]; }));
afterEach(withArgs(async ({ platform }: { platform: string }, testInfo: TestInfo) => [platform, testInfo.title]), 100);
beforeAll(withArgs(function (this: object, db: string) { return db; }));

const driver: Provider<string> = async (testInfo, next) => {
  testInfo.onFinished(({ status }) => status === 'failed');
  return (await next<string>()) + (await testInfo.get<string>('browser'));
};
const logging: Extension = { name: 'logging', priority: 1, resolve: { driver } };
extend({
  name: 'browser',
  skip: ({ args }) => args.env === 'prod' && 'not against production',
  resolve: ({ name }) => (name.startsWith('mock') ? () => null : undefined),
  extensions: [logging],
});

it.each(['firefox'])('opens in %s', withArgs((browser: string, driver: { quit(): void }) => driver.quit()));
it.each([['ios', 17]])('starts %s', withArgs(async (platform: string, version: number, testInfo: TestInfo) => {}));
it.each([{ a: 1 }])('object', withArgs(({ a }: { a: number }, extra: string) => {}));
it('plain', withArgs((driver: string) => {}));

// @ts-expect-error
withArgs('no function');
// @ts-expect-error
extend({ name: 'typo', beforeEach() {} });
// @ts-expect-error
extend({ name: 'swap', beforeTest: (testInfo) => (testInfo.args.platform = 'other') });
`;

const CONFIG = `
import babelPlugin from 'each-hooks/babel-plugin';
import eachHooks from 'each-hooks/vite-plugin';
import { defineConfig } from 'vitest/config';

export const babel = { plugins: [babelPlugin] };
export default defineConfig({ plugins: [eachHooks({ bareHooks: false })] });
// @ts-expect-error
eachHooks({ bareHook: false });
`;

const NAMES = '{ afterEach, beforeAll, beforeEach, it }';

it.for([
  ['@types/jest', { 'suite.ts': SUITE }, ['jest']],
  ['@jest/globals', { 'suite.ts': `import ${NAMES} from '@jest/globals';${SUITE}` }, []],
  ['Vitest', { 'suite.mts': `import ${NAMES} from 'vitest';${SUITE}`, 'config.mts': CONFIG }, []],
])('marked functions and extensions type-check under strict with %s', async ([, files, types]) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2022',
    types,
  };
  const tsconfig = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  const { folder } = createProject(jestBabel, { ...files, 'tsconfig.json': tsconfig });
  const tsc = join(repository, 'node_modules/typescript/bin/tsc');
  expect(await execute(process.execPath, [tsc], { cwd: folder })).toMatchObject({ code: 0, output: '' });
});

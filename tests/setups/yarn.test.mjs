// Yarn's Plug'n'Play has no node_modules, and keeps packages in zip files that SWC cannot read.
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { execute, writeFiles } from '../support/project.mjs';
import { configuredRegistry, folderOf, succeed, withLock } from './support/install.mjs';
import { testProject } from './support/project.mjs';
import { ROW_TEST } from './support/samples.mjs';

const { folder: tools } = testProject(import.meta, { packages: ['@yarnpkg/cli-dist@4'] });
const yarn = join(tools, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js');
const app = folderOf('yarn-app');
const env = { YARN_ENABLE_TELEMETRY: '0', YARN_ENABLE_SCRIPTS: '0' };

const dependencies = {
  jest: '30',
  '@swc/core': '1.16',
  '@swc/jest': '*',
  'each-hooks': 'file:./each-hooks.tgz',
};
const FILES = {
  'package.json': JSON.stringify({ private: true, dependencies }),
  'a.test.js': ROW_TEST,
  'babel.config.js': "module.exports = { plugins: ['each-hooks/babel-plugin'] };",
  'babel.jest.js': 'module.exports = {};',
  'swc.jest.js': `const jsc = { experimental: { plugins: [[require.resolve('each-hooks/swc-plugin'), {}]] } };
    module.exports = { transform: { '\\\\.js$': ['@swc/jest', { jsc }] } };`,
};

beforeAll(async () => {
  rmSync(app, { recursive: true, force: true });
  writeFiles(app, FILES);
  copyFileSync(inject('tarball'), join(app, 'each-hooks.tgz'));
  env.YARN_NPM_REGISTRY_SERVER = await configuredRegistry();
  // The tarball differs with every change.
  const withoutOurs = (lock) => lock.replace(/^"each-hooks@file:.*?\n\n/ms, '');
  await withLock('yarn/yarn.lock', app, withoutOurs, () =>
    succeed(process.execPath, [yarn, 'install'], app, env),
  );
});

async function expectRows(config) {
  const args = [yarn, 'jest', '--no-cache', '--config', config];
  const { code, output } = await execute(process.execPath, args, { cwd: app, env });
  expect(output).toMatch(/Tests: +1 passed/);
  expect(code).toBe(0);
}

it('gives rows with Babel', () => expectRows('babel.jest.js'));

it('gives rows with SWC, once the package is unplugged', async () => {
  await succeed(process.execPath, [yarn, 'unplug', 'each-hooks'], app, env);
  await expectRows('swc.jest.js');
});

// pnpm lets a package resolve only what it depends on, and the added import has to load all the same.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { execute, repository, writeFiles } from '../../support/project.mjs';
import { folderOf, succeed } from '../support/install.mjs';
import { ROW_TEST } from '../support/samples.mjs';

const TOOLS = ['jest', 'vitest', '@babel/preset-env', '@swc/jest', '@swc/core'];
const OURS = { 'each-hooks': 'file:../each-hooks.tgz' };

/** The configs of a package that depends on each-hooks. */
const configsIn = (folder) => ({
  [`${folder}/babel.cjs`]: `module.exports = { transform: { '\\\\.js$': [require('node:module').createRequire(require.resolve('jest')).resolve('babel-jest'), {
    presets: [[require.resolve('@babel/preset-env'), { targets: { node: 'current' } }]],
    plugins: [require.resolve('each-hooks/babel-plugin')],
  }] } };`,
  [`${folder}/swc.cjs`]: `module.exports = { transform: { '\\\\.js$': [require.resolve('@swc/jest'), {
    jsc: { experimental: { plugins: [[require.resolve('each-hooks/swc-plugin'), {}]] } },
  }] } };`,
  [`${folder}/vitest.mjs`]: `import eachHooks from 'each-hooks/vite-plugin';
    export default { plugins: [eachHooks()], test: { globals: true } };`,
});

function filesOf(install) {
  // All else is linked from the pinned install, so pnpm asks no registry.
  const linked = (names) =>
    Object.fromEntries(names.map((name) => [name, `link:${join(install, 'node_modules', name)}`]));
  const manifest = (name, dependencies) => ({
    [`${name}/package.json`]: JSON.stringify({ name, dependencies }),
  });
  const { dependencies } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  return {
    'package.json': JSON.stringify({ private: true, pnpm: { overrides: linked(Object.keys(dependencies)) } }),
    'pnpm-workspace.yaml': "packages: ['*']\nautoInstallPeers: false\n",

    ...manifest('helpers', {}),
    'helpers/index.js': `export function declare() {${ROW_TEST}}`,
    ...manifest('uses-helpers', { ...linked(TOOLS), ...OURS, helpers: 'workspace:*' }),
    ...configsIn('uses-helpers'),
    'uses-helpers/a.test.js': "import { declare } from 'helpers'; declare();",

    ...manifest('config', { ...linked(TOOLS), ...OURS }),
    ...configsIn('config'),
    ...manifest('uses-config', { ...linked(['jest', 'vitest']), config: 'workspace:*' }),
    'uses-config/babel.cjs': "module.exports = require('config/babel.cjs');",
    'uses-config/swc.cjs': "module.exports = require('config/swc.cjs');",
    'uses-config/vitest.mjs': "export { default } from 'config/vitest.mjs';",
    'uses-config/a.test.js': ROW_TEST,
  };
}

const jestWith = (config) => ['node_modules/jest/bin/jest.js', '--no-cache', '--config', config];
const MAPPER = ['--moduleNameMapper', '{ "hooks/(.*)": "<rootDir>/src/hooks/$1" }'];

export function testWorkspace(install) {
  const workspace = folderOf('workspace');
  beforeAll(async () => {
    rmSync(workspace, { recursive: true, force: true });
    writeFiles(workspace, filesOf(install));
    copyFileSync(inject('tarball'), join(workspace, 'each-hooks.tgz'));
    const pnpm = join(install, 'node_modules/pnpm/bin/pnpm.cjs');
    await succeed(process.execPath, [pnpm, 'install', '--offline', '--store-dir', '.store'], workspace);
  });

  describe.for([
    ['a sibling package that does not depend on each-hooks', 'uses-helpers', 'helpers'],
    ['an app whose config package owns the dependency', 'uses-config', 'uses-config'],
  ])('%s', ([, app, without]) => {
    it('cannot resolve each-hooks by itself', async () => {
      const { output } = await execute(process.execPath, ['-e', "require('each-hooks')"], {
        cwd: join(workspace, without),
      });
      expect(output).toContain("Cannot find module 'each-hooks'");
    });

    it.for([
      ['Jest with Babel and moduleNameMapper', [...jestWith('babel.cjs'), ...MAPPER]],
      ['Jest with SWC and moduleNameMapper', [...jestWith('swc.cjs'), ...MAPPER]],
      ['Vitest', ['node_modules/vitest/vitest.mjs', 'run', '--config', 'vitest.mjs']],
    ])('gets its rows on %s', async ([, args]) => {
      const { code, output } = await execute(process.execPath, args, { cwd: join(workspace, app) });
      expect(output).toMatch(/Tests:? +1 passed/);
      expect(code).toBe(0);
    });
  });
}

/** Runs a transform under real runners. The runtime is replaced by one that only notes each table's site. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { cacheRoot, root } from '../swc/hosts.mjs';

const forFile = `() => new Proxy({}, {
  get: (_, method) => (...values) => {
    const identity = (value) => value;
    if (method === 'startLoop') return { next() {}, end() {}, over: identity };
    if (method === 'bind') return { pause: identity, resume: identity };
    if (method === 'table') (globalThis.sites ??= []).push(values[1]);
    return method.endsWith('Template') ? values : values[0];
  },
})`;

export function createProject(files) {
  mkdirSync(join(root, '.tmp'), { recursive: true });
  const project = mkdtempSync(join(root, '.tmp/transform-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const entry = { import: './runtime.mjs', require: './runtime.js' };
  const exports = { '.': entry, './runtime': entry, './package.json': './package.json' };
  const all = {
    'package.json': '{}',
    'node_modules/each-hooks/package.json': JSON.stringify({ name: 'each-hooks', exports }),
    'node_modules/each-hooks/runtime.js': `exports.forFile = ${forFile};`,
    'node_modules/each-hooks/runtime.mjs': `export const forFile = ${forFile};`,
    ...files,
  };
  for (const [name, text] of Object.entries(all)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
  for (const name of ['swc-plugin/package.json', 'swc-plugin/each_hooks.wasm']) {
    cpSync(join(root, name), join(project, 'node_modules/each-hooks', name));
  }
  return project;
}

/** Runs a runner that writes Jest's JSON format, and gives each test's title, status and location. */
function run(files, nodeArguments) {
  const project = createProject(files);
  const options = { cwd: project, encoding: 'utf8' };
  const { status, stderr } = spawnSync(
    process.execPath,
    [...nodeArguments, '--outputFile=results.json'],
    options,
  );
  const results = join(project, 'results.json');
  expect(status, stderr + (existsSync(results) ? readFileSync(results, 'utf8') : '')).toBe(0);
  const { testResults } = JSON.parse(readFileSync(results, 'utf8'));
  return testResults.flatMap(({ assertionResults }) =>
    assertionResults.map(({ title, status, location }) => ({ title, status, location })),
  );
}

function swcOptions({ withPlugin = true, runPluginFirst = false, options = {} } = {}) {
  const plugins = withPlugin ? [['each-hooks/swc-plugin', options]] : [];
  return { swcrc: false, jsc: { target: 'es2022', experimental: { cacheRoot, plugins, runPluginFirst } } };
}

function runJest(files, transformer, { nodeFlags = [], ...settings } = {}) {
  const config = JSON.stringify({ transform: { '\\.[jt]s$': transformer }, ...settings });
  const jest = join(root, 'node_modules/jest/bin/jest.js');
  const flags = ['--no-cache', '--runInBand', '--json', '--testLocationInResults'];
  return run({ ...files, 'jest.config.json': config }, [...nodeFlags, jest, ...flags]);
}

function runVitest(files, pluginModule, plugins) {
  const config = `import plugin from ${JSON.stringify(pluginModule)};
    export default { plugins: [${plugins}], test: { globals: true, includeTaskLocation: true } };`;
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  return run({ ...files, 'vitest.config.mjs': config }, [
    vitest,
    'run',
    '--configLoader=native',
    '--reporter=json',
  ]);
}

export function swcJest(files, settings) {
  return runJest(files, ['@swc/jest', swcOptions(settings)]);
}

export function swcJestWithModules(files, settings) {
  const nativeModules = { nodeFlags: ['--experimental-vm-modules'], extensionsToTreatAsEsm: ['.ts'] };
  return runJest(files, ['@swc/jest', swcOptions(settings)], nativeModules);
}

export function swcVitest(files, settings) {
  const options = JSON.stringify({ tsconfigFile: false, ...swcOptions(settings) });
  return runVitest(files, 'unplugin-swc', `plugin.vite(${options})`);
}

export function babelJest(files, { withPlugin = true, options = {} } = {}) {
  const plugins = withPlugin ? [[join(root, 'dist/babel-plugin.js'), options]] : [];
  return runJest(files, ['babel-jest', { presets: ['@babel/preset-typescript'], plugins }]);
}

export function viteVitest(files, { withPlugin = true, options = {} } = {}) {
  return runVitest(
    files,
    join(root, 'dist/vite-plugin.mjs'),
    withPlugin ? `plugin(${JSON.stringify(options)})` : '',
  );
}

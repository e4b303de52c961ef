// A host is a runner with a transform: the config files that a user would write, and how to start it.
import { withFlag } from './everything.mjs';

const json = (value) => JSON.stringify(value, null, 2);

/** The runners' own five seconds can pass on a busy machine with nothing wrong. */
const TIMEOUT = 60_000;

const BABEL_PRESETS = [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'];

function swcOptions(plugin, entry) {
  const jsc = { parser: { syntax: 'typescript' }, target: 'es2022' };
  return { jsc: plugin ? { ...jsc, experimental: { plugins: [[entry, plugin]] } } : jsc };
}

/** In `files`, `plugin` is the plugin's options or `null` to leave it out, and `config` adds to the runner's. */
export function jestHost({
  name,
  transform,
  presets = BABEL_PRESETS,
  swcEntry = 'each-hooks/swc-plugin',
  ...rest
}) {
  const { config: base = {}, args = [] } = rest;
  return {
    hasGlobals: true,
    ...rest,
    name,
    transform,
    runner: 'jest',
    bin: 'jest/bin/jest.js',
    args: ['--no-cache', '--testLocationInResults', ...args],
    files({ plugin, config }) {
      const jest = { verbose: false, testTimeout: TIMEOUT, ...base, ...config };
      jest.reporters = ['default', '<rootDir>/results.cjs', ...(jest.reporters ?? [])];
      if (transform === 'swc')
        jest.transform = { '\\.[cm]?[jt]sx?$': ['@swc/jest', swcOptions(plugin, swcEntry)] };
      const babel = { presets, plugins: plugin ? [['each-hooks/babel-plugin', plugin]] : [] };
      return {
        'jest.config.json': json(jest),
        ...(transform === 'babel' && { 'babel.config.json': json(babel) }),
      };
    },
  };
}

/** `epilogue` is code that can set on `test` what JSON cannot hold, and import what `plugins` call. */
export function vitestHost({ name, transform, swcEntry = 'each-hooks/swc-plugin', epilogue = '', ...rest }) {
  const { config: base = {}, args = [], plugins = [] } = rest;
  return {
    hasGlobals: base.globals === true,
    ...rest,
    name,
    transform,
    runner: 'vitest',
    bin: 'vitest/vitest.mjs',
    args: ['run', ...args],
    files({ plugin, config }) {
      const timeouts = { testTimeout: TIMEOUT, hookTimeout: TIMEOUT, teardownTimeout: TIMEOUT };
      const test = { includeTaskLocation: true, ...timeouts, ...base, ...config };
      test.reporters = ['default', './results.mjs', ...(test.reporters ?? [])];
      const [source, call] =
        transform === 'swc'
          ? ['unplugin-swc', `plugin.vite(${json(swcOptions(plugin, swcEntry))})`]
          : ['each-hooks/vite-plugin', plugin ? `plugin(${json(plugin)})` : ''];
      const lines = [`import plugin from '${source}';`, `const test = ${json(test)};`, epilogue];
      return {
        'vitest.config.mjs': [
          ...lines,
          `export default { plugins: [${[...plugins, call].join(', ')}], test };\n`,
        ].join('\n'),
      };
    },
  };
}

export const jestBabel = jestHost({ name: 'Jest with Babel', transform: 'babel' });
export const jestSwc = jestHost({ name: 'Jest with SWC', transform: 'swc' });
export const vitestVite = vitestHost({ name: 'Vitest with the Vite plugin', transform: 'vite' });
export const vitestSwc = vitestHost({ name: 'Vitest with SWC', transform: 'swc', config: { globals: true } });

export const hosts = [jestBabel, jestSwc, vitestVite, vitestSwc];

/** For a test of the runtime, which the fixtures spare a turn on each transform. */
export const runnerHosts = withFlag([jestBabel, vitestVite], [jestSwc, vitestSwc]);

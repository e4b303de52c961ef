// Mocha as a host of the end-to-end cases.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from './project.mjs';

const json = (value) => JSON.stringify(value, null, 2);
const LIKE_JEST = readFileSync(join(import.meta.dirname, 'mocha-like-jest.cjs'), 'utf8');

/** For each way to compile: what Mocha requires ahead of the tests, and the files that go with it. */
const COMPILERS = {
  none: () => ({ requires: [] }),
  tsx: () => ({ requires: ['tsx'] }),
  babel: (plugin) => ({
    requires: ['./register.cjs'],
    hasPlugin: true,
    files: {
      'register.cjs': "require('@babel/register')({ extensions: ['.js', '.ts'], cache: false });",
      'babel.config.json': json({
        presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
        plugins: plugin ? [['each-hooks/babel-plugin', plugin]] : [],
      }),
    },
  }),
  swc: (plugin) => ({
    requires: ['@swc/register'],
    hasPlugin: true,
    files: {
      '.swcrc': json({
        module: { type: 'commonjs' },
        jsc: {
          parser: { syntax: 'typescript' },
          target: 'es2022',
          experimental: { plugins: plugin ? [['each-hooks/swc-plugin', plugin]] : [] },
        },
      }),
    },
  }),
};

export function mochaHost({ name, compiler = 'tsx', lacks = [], ...rest }) {
  return {
    ...rest,
    name,
    runner: 'mocha',
    bin: 'mocha/bin/mocha.js',
    // A top-level hook is global, and only `--parallel` gives each file a top level of its own.
    args: ['--parallel', '--jobs=2'],
    header: "'use strict';",
    lacks: ['concurrent', 'around hooks', ...lacks],
    files({ plugin, config }) {
      const { requires, hasPlugin, files } = COMPILERS[compiler](plugin && { loops: true, ...plugin });
      const hasOptions = plugin && !hasPlugin && Object.keys(plugin).some((key) => key !== 'loops');
      const ours = plugin && !hasPlugin ? [hasOptions ? './options.cjs' : 'each-hooks/mocha'] : [];
      const loaders = [...requires, ...ours];
      return {
        ...files,
        ...(hasOptions && { 'options.cjs': `require('each-hooks/mocha')(${json(plugin)});` }),
        'like-jest.cjs': LIKE_JEST,
        '.mocharc.json': json({
          spec: '**/*.test.*',
          reporter: './results.cjs',
          timeout: 10_000,
          ...config,
          require: ['./results.cjs', './like-jest.cjs', ...loaders, ...(config.require ?? [])],
        }),
      };
    },
  };
}

/** The repository's Mocha looks for what it requires beside itself, where the staged package is not. */
export const localMocha = (host) => mochaHost({ env: { NODE_PATH: join(scratch, 'node_modules') }, ...host });

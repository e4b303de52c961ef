/** The command and the config files of each tool, with each-hooks and without. */
import { resolve } from 'node:path';
import type { Tool } from './projects.js';

const bin = (path: string): string => resolve('node_modules', path);

function jestWith(settings: object, config: Tool['config']): Tool {
  const all = { verbose: false, cacheDirectory: '<rootDir>/node_modules/.cache', ...settings };
  return {
    command: [bin('jest/bin/jest.js'), '--runInBand'],
    config: { 'jest.config.json': JSON.stringify(all), ...config },
  };
}

export function jest(hasPlugin: boolean, { hasReporter = false, loops = false } = {}): Tool {
  const plugins = hasPlugin ? [['each-hooks/babel-plugin', { loops }]] : [];
  const reporters = hasReporter ? ['default', 'each-hooks/jest-reporter'] : ['default'];
  return jestWith({ reporters }, { 'babel.config.json': JSON.stringify({ plugins }) });
}

export function vitest(hasPlugin: boolean, { hasReporter = false } = {}): Tool {
  const reporters = [['default', { summary: false }], ...(hasReporter ? ['each-hooks/vitest-reporter'] : [])];
  const test = JSON.stringify({ globals: true, reporters });
  const config = hasPlugin
    ? `import eachHooks from 'each-hooks/vite-plugin';\nexport default { plugins: [eachHooks()], test: ${test} };`
    : `export default { test: ${test} };`;
  return { command: [bin('vitest/vitest.mjs'), 'run'], config: { 'vitest.config.mjs': config } };
}

const TSCONFIG = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { target: 'es2022', module: 'node16', isolatedModules: true, types: [] },
  }),
};

/** With `isolatedModules`, ts-jest checks no types, which is its fastest and so the worst case for a ratio. */
export function tsJest(hasPlugin: boolean): Tool {
  const astTransformers = { before: hasPlugin ? ['each-hooks/ts-jest'] : [] };
  return jestWith({ transform: { '\\.ts$': ['ts-jest', { astTransformers }] } }, TSCONFIG);
}

export function mocha(hasPlugin: boolean, { extension = 'js', hasReporter = false } = {}): Tool {
  const require = [...(extension === 'ts' ? ['tsx'] : []), ...(hasPlugin ? ['each-hooks/mocha'] : [])];
  return {
    command: [bin('mocha/bin/mocha.js')],
    config: {
      '.mocharc.json': JSON.stringify({
        ...(require.length > 0 && { require }),
        ...(hasReporter && { reporter: 'each-hooks/mocha-reporter' }),
        spec: `*.test.${extension}`,
      }),
      ...TSCONFIG,
    },
  };
}

export function eslint(hasPlugin: boolean): Tool {
  const config = `import typescript from 'typescript-eslint';
${hasPlugin ? "import eachHooks from 'each-hooks/eslint-plugin';" : ''}
export default [...typescript.configs.recommended, ${hasPlugin ? 'eachHooks.configs.recommended' : ''}];`;
  return { command: [bin('eslint/bin/eslint.js'), '*.test.ts'], config: { 'eslint.config.mjs': config } };
}

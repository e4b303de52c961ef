// Every supported set-up. docs/compatibility.md lists the same, and a test holds the two together.
import { jestHost, vitestHost } from '../support/hosts.mjs';

const BABEL_7 = ['@babel/core@7', '@babel/preset-env@7', '@babel/preset-typescript@7'];
const babelTo = (options) => [['@babel/preset-env', options], '@babel/preset-typescript'];

const JEST_MODES = {
  CommonJS: { reports: true },
  'native ES modules': {
    type: 'module',
    nodeArgs: ['--experimental-vm-modules'],
    config: { extensionsToTreatAsEsm: ['.ts'] },
    lacks: ['require'],
  },
  jsdom: { config: { testEnvironment: 'jsdom' } },
  '--randomize': { args: ['--randomize', '--seed=7'], shuffles: true },
  // The cases' own helpers stay real. The runtime is not excepted.
  automock: { config: { automock: true, unmockedModulePathPatterns: ['(?<!real)\\.ts$'] } },
  'injectGlobals: false': { config: { injectGlobals: false }, hasGlobals: false, lacks: ['globals'] },
  'Babel coverage': {
    config: { collectCoverage: true, coverageProvider: 'babel', coverageReporters: ['json'] },
  },
  'V8 coverage': { config: { collectCoverage: true, coverageProvider: 'v8', coverageReporters: ['json'] } },
};

const jestModes = () =>
  Object.entries(JEST_MODES).map(([name, mode]) => jestHost({ name, transform: 'babel', ...mode }));

const CHROMIUM = JSON.stringify({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
const BROWSER = 'enabled: true, headless: true, screenshotFailures: false';

function vitestModes(major) {
  const lacks = major < 4 ? ['around hooks'] : [];
  const epilogue =
    major < 4
      ? `test.browser = { ${BROWSER}, provider: 'playwright', instances: [{ browser: 'chromium', launch: ${CHROMIUM} }] };`
      : `import { playwright } from '@vitest/browser-playwright';
         test.browser = { ${BROWSER}, provider: playwright({ launchOptions: ${CHROMIUM} }), instances: [{ browser: 'chromium' }] };`;
  const modes = {
    forks: { config: { pool: 'forks' }, reports: true, lists: true },
    'threads with globals': { config: { pool: 'threads', globals: true } },
    vmThreads: { config: { pool: 'vmThreads' } },
    // There, `vi.setConfig` works only in the first file of a Vitest 3 worker.
    'isolate: false': {
      config: { isolate: false, maxWorkers: 1 },
      lacks: major < 4 ? [...lacks, 'setConfig'] : lacks,
    },
    'browser mode in Chromium': { epilogue, reports: true, projectName: 'chromium' },
  };
  return Object.entries(modes).map(([name, mode]) => vitestHost({ name, transform: 'vite', lacks, ...mode }));
}

const tsJest = (target, lacks) => ({
  ...jestHost({ name: `ts-jest with babelConfig to ${target}`, lacks }),
  files({ plugin }) {
    const babelConfig = { plugins: [['each-hooks/babel-plugin', plugin]] };
    const tsconfig = { isolatedModules: true, target, module: 'commonjs', esModuleInterop: true };
    const transform = { '\\.ts$': ['ts-jest', { babelConfig, tsconfig, diagnostics: false }] };
    return jestHost({ config: { transform } }).files({});
  },
});

const nextJest = {
  ...jestHost({ name: 'next/jest', args: ['--config', 'jest.config.js'] }),
  files: ({ plugin }) => ({
    ...jestHost({}).files({}),
    'pages/index.js': 'export default () => null;',
    'next.config.js': `module.exports = { experimental: { swcPlugins: [['each-hooks/swc-plugin', ${JSON.stringify(plugin)}]] } };`,
    'jest.config.js':
      "module.exports = require('next/jest')({ dir: __dirname })(require('./jest.config.json'));",
  }),
};

/** Jest brings a Babel 7 of its own, which the presets of Babel 8 would accept. */
function onBabel8(name, targets) {
  const host = jestHost({ name, transform: 'babel', presets: [...babelTo({ targets }), './assert-8.cjs'] });
  const guard = 'module.exports = (api) => (api.assertVersion(8), {});';
  return { ...host, files: (options) => ({ ...host.files(options), 'assert-8.cjs': guard }) };
}

const swc15 = { transform: 'swc', swcEntry: 'each-hooks/swc-plugin-1.15' };

/** Each is one `npm install`. */
export default [
  {
    name: 'Jest 29',
    packages: ['jest@29', 'jest-environment-jsdom@29', ...BABEL_7, '@swc/core@1.15', '@swc/jest'],
    hosts: [...jestModes(), jestHost({ name: '@swc/core 1.15', ...swc15 })],
  },
  {
    name: 'Jest 30',
    packages: [
      'jest@30',
      'jest-environment-jsdom@30',
      ...BABEL_7,
      '@swc/core@1.16',
      '@swc/jest',
      'ts-jest@29',
      'typescript@5',
    ],
    hosts: [
      ...jestModes(),
      jestHost({ name: 'Babel 7 to ES5', transform: 'babel', presets: babelTo({ targets: { ie: '11' } }) }),
      jestHost({ name: '@swc/core 1.16', transform: 'swc' }),
      jestHost({
        ...JEST_MODES['native ES modules'],
        name: '@swc/core 1.16 with native ES modules',
        transform: 'swc',
      }),
      tsJest('ES2022', ['types']),
      tsJest('ES2016', ['types', 'object rest']),
    ],
  },
  {
    name: 'Jest 30 with Babel 8',
    needsNode24: true,
    packages: [
      'jest@30',
      'babel-jest@30',
      '@babel/core@8',
      '@babel/preset-env@8',
      '@babel/preset-typescript@8',
    ],
    hosts: [onBabel8('Babel 8', { node: 'current' }), onBabel8('Babel 8 to ES5', { ie: '11' })],
  },
  { name: 'Jest 30 with Next 16', packages: ['jest@30', 'next@16', 'react', 'react-dom'], hosts: [nextJest] },
  {
    name: 'Vitest 3',
    packages: ['vitest@3', '@vitest/browser@3', 'playwright', '@swc/core@1.15', 'unplugin-swc'],
    hosts: [...vitestModes(3), vitestHost({ name: '@swc/core 1.15', lacks: ['around hooks'], ...swc15 })],
  },
  {
    name: 'Vitest 4',
    packages: ['vitest@4', '@vitest/browser-playwright@4', 'playwright', '@swc/core@1.16', 'unplugin-swc'],
    hosts: [...vitestModes(4), vitestHost({ name: '@swc/core 1.16', transform: 'swc' })],
  },
  {
    name: 'Vitest 5',
    needsNode24: true,
    packages: ['vitest@5', 'vite', '@vitest/browser-playwright@5', 'playwright'],
    hosts: vitestModes(5),
  },
];

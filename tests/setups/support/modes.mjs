// The set-ups that several versions of a runner share.
import { describe } from 'vitest';
import { findBrowser } from '../../../examples/browsers/find-browser.mjs';
import { jestHost, vitestHost } from '../../support/hosts.mjs';
import { testAsyncStorage } from './async-storage.mjs';
import { testInlineProjects } from './inline-projects.mjs';
import { testListing } from './list.mjs';

export const BABEL_7 = ['@babel/core@7', '@babel/preset-env@7', '@babel/preset-typescript@7'];
export const babelTo = (options) => [['@babel/preset-env', options], '@babel/preset-typescript'];
/** A compiled function calls Babel's helpers, so it cannot be sent elsewhere as text. */
export const TO_ES5 = { presets: babelTo({ targets: { ie: '11' } }), lacks: ['functions as written'] };
export const SWC_1_15 = { transform: 'swc', swcEntry: 'each-hooks/swc-plugin-1.15' };

const coverage = (coverageProvider) => ({
  collectCoverage: true,
  coverageProvider,
  coverageReporters: ['json'],
});

export const NATIVE_MODULES = {
  type: 'module',
  nodeArgs: ['--experimental-vm-modules'],
  config: { extensionsToTreatAsEsm: ['.ts'] },
  lacks: ['require'],
};

/** Settings that do not touch each other share a run. */
export function jestModes(major) {
  const modes = {
    CommonJS: { reports: true, test: testAsyncStorage },
    'native ES modules': NATIVE_MODULES,
    'jsdom, automock and Babel coverage': {
      config: {
        testEnvironment: 'jsdom',
        automock: true,
        // The cases' own helpers stay real. The runtime is not excepted.
        unmockedModulePathPatterns: ['/projects/.*(?<!real)\\.[jt]sx?$'],
        ...coverage('babel'),
      },
    },
    '--randomize and injectGlobals: false': {
      args: ['--randomize', '--seed=7'],
      config: { injectGlobals: false },
      needsFlag: major < 30,
      shuffles: true,
      hasGlobals: false,
      lacks: ['globals', 'declared order'],
    },
    // V8 reports on all the code that a process has ever loaded, so each further file costs more.
    'V8 coverage': { config: { ...coverage('v8'), workerIdleMemoryLimit: '400MB' }, needsFlag: major < 30 },
  };
  return Object.entries(modes).map(([name, mode]) => jestHost({ name, transform: 'babel', ...mode }));
}

const CHROMIUM = JSON.stringify({ executablePath: findBrowser() });
const BROWSER = 'enabled: true, headless: true, screenshotFailures: false, connectTimeout: 300000';

function testRunnerFeatures(host) {
  testListing(host);
  describe('inline projects', () => testInlineProjects(host));
}

export function vitestModes(major) {
  const lacks = major < 4 ? ['around hooks'] : [];
  const epilogue =
    major < 4
      ? `test.browser = { ${BROWSER}, provider: 'playwright', instances: [{ browser: 'chromium', launch: ${CHROMIUM} }] };`
      : `import { playwright } from '@vitest/browser-playwright';
         test.browser = { ${BROWSER}, provider: playwright({ launchOptions: ${CHROMIUM} }), instances: [{ browser: 'chromium' }] };`;
  // Without isolation, `vi.setConfig` works only in the first file of a Vitest 3 worker.
  const shared = {
    config: { isolate: false, maxWorkers: 1 },
    lacks: major < 4 ? [...lacks, 'setConfig'] : lacks,
  };
  const modes = {
    forks: { config: { pool: 'forks' }, reports: true, test: testRunnerFeatures },
    threads: { config: { pool: 'threads' }, needsFlag: true },
    vmThreads: { config: { pool: 'vmThreads' } },
    'threads with globals and isolate: false': {
      ...shared,
      config: { ...shared.config, pool: 'threads', globals: true },
    },
    'forks with isolate: false': { ...shared, needsFlag: major < 5 },
    'browser mode in Chromium': {
      epilogue,
      reports: true,
      projectName: 'chromium',
      lacks: [...lacks, 'Node', 'warnings from helpers'],
    },
  };
  return Object.entries(modes).map(([name, mode]) => vitestHost({ name, transform: 'vite', lacks, ...mode }));
}

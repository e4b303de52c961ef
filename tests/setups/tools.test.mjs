// The plugins beside the other tools of a project. The parts under tools/ share one install.
import { describe } from 'vitest';
import { hosts, jestBabel, jestSwc, vitestVite } from '../support/hosts.mjs';
import { BABEL_7 } from './support/modes.mjs';
import { testProject } from './support/project.mjs';
import { testAddedCode, testFlow, testNativeModules, testViteSyntax } from './tools/added-code.mjs';
import { testCoverage } from './tools/coverage.mjs';
import { testJasmine } from './tools/jasmine.mjs';
import { testNotTransformed } from './tools/not-transformed.mjs';
import { testProductCode } from './tools/product-code.mjs';
import { testWorkspace } from './tools/workspace.mjs';

const { folder, installed } = testProject(import.meta, {
  packages: [
    ...['jest@30', 'jest-jasmine2@30', ...BABEL_7, '@babel/preset-flow@7', 'ts-jest@29', 'typescript@5'],
    ...['@swc/core@1.16', '@swc/jest', 'unplugin-swc'],
    ...[
      'vitest@4',
      'vite@8',
      '@vitest/coverage-v8@4',
      '@vitest/coverage-istanbul@4',
      'vue@3',
      '@vitejs/plugin-vue',
    ],
    'pnpm@10',
  ],
});

const on = (chosen, declare) => chosen.forEach((host) => describe(host.name, () => declare(installed(host))));

describe('the added code', () => on(hosts, testAddedCode));
describe('native ES modules', () => on([jestBabel, jestSwc], testNativeModules));
describe('Flow', () => testFlow(installed));
describe('what Vite can load', () => testViteSyntax(installed));
describe('coverage', () => on(hosts, testCoverage));
describe('product code', () => testProductCode(installed(vitestVite)));
describe('a pnpm workspace', () => testWorkspace(folder));
describe('jest-jasmine2', () => on([jestBabel, jestSwc], testJasmine));
describe('a file that was not transformed', () => testNotTransformed(installed));

import { jestHost } from '../support/hosts.mjs';
import { BABEL_7, jestModes, SWC_1_15 } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

testProject(import.meta, {
  packages: ['jest@29', 'jest-environment-jsdom@29', ...BABEL_7, '@swc/core@1.15', '@swc/jest'],
  hosts: [...jestModes(29), jestHost({ name: '@swc/core 1.15', ...SWC_1_15 })],
});

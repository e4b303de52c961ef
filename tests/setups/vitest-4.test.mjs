import { vitestHost } from '../support/hosts.mjs';
import { vitestModes } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

testProject(import.meta, {
  packages: ['vitest@4', '@vitest/browser-playwright@4', 'playwright', '@swc/core@1.16', 'unplugin-swc'],
  hosts: [...vitestModes(4), vitestHost({ name: '@swc/core 1.16', transform: 'swc', needsFlag: true })],
});

import { vitestHost } from '../support/hosts.mjs';
import { FEW_CASES, vitestModes } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

testProject(import.meta, {
  packages: ['vitest@4', '@vitest/browser-playwright@4', 'playwright', '@swc/core@1.16', 'unplugin-swc'],
  hosts: [
    // `npm test` runs every case in a VM pool, with each transform.
    ...vitestModes(4, { vmThreads: FEW_CASES }),
    vitestHost({ name: '@swc/core 1.16', transform: 'swc', ...FEW_CASES }),
  ],
});

import { ONE_WORKER, testWorkerScope } from '../e2e/worker-scope.mjs';
import { vitestHost, vitestVite } from '../support/hosts.mjs';
import { SWC_1_15, vitestModes } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

const { installed } = testProject(import.meta, {
  packages: ['vitest@3', '@vitest/browser@3', 'playwright', '@swc/core@1.15', 'unplugin-swc'],
  hosts: [
    ...vitestModes(3),
    vitestHost({ name: '@swc/core 1.15', lacks: ['around hooks'], config: { pool: 'vmForks' }, ...SWC_1_15 }),
  ],
});

testWorkerScope(installed(vitestVite), { keepsValues: true, config: ONE_WORKER });

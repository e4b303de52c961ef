import { vitestModes } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

testProject(import.meta, {
  needsNode24: true,
  packages: ['vitest@5', 'vite', '@vitest/browser-playwright@5', 'playwright'],
  hosts: vitestModes(5),
});

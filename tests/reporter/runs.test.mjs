import { describe } from 'vitest';
import { jestBabel, vitestVite } from '../support/hosts.mjs';
import { testRuns } from './runs.mjs';

for (const host of [jestBabel, vitestVite]) describe(`the reporter of ${host.name}`, () => testRuns(host));

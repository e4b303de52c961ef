import { describe } from 'vitest';
import { vitestVite } from '../support/hosts.mjs';
import { quickJest } from './reporting.mjs';
import { testRuns } from './runs.mjs';

for (const host of [quickJest, vitestVite]) describe(`the reporter of ${host.name}`, () => testRuns(host));

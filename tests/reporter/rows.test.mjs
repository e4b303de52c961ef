// Each runner once, and each of the two analyses. The set-ups have the other hosts.
import { describe } from 'vitest';
import { jestSwc, vitestVite } from '../support/hosts.mjs';
import { testReportedRows } from './rows.mjs';

for (const host of [jestSwc, vitestVite])
  describe(`the report of ${host.name}`, () => testReportedRows(host));

import { describe } from 'vitest';
import { hosts } from '../support/hosts.mjs';
import { testReportedRows } from './rows.mjs';

for (const host of hosts) describe(`the report of ${host.name}`, () => testReportedRows(host));

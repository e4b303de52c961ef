import { beforeAll, describe } from 'vitest';
import { cases } from '../support/case-files.mjs';
import { testReportedRows } from '../reporter/rows.mjs';
import { testCases } from '../support/cases.mjs';
import { folderOf, install, node24 } from './install.mjs';
import { testListing } from './list.mjs';
import matrix from './matrix.mjs';

for (const { name, packages, hosts, needsNode24 } of matrix) {
  describe(`${name}:`, () => {
    const id = name.toLowerCase().replaceAll(' ', '-');
    beforeAll(() => install(id, needsNode24 ? [...packages, ...node24.packages] : packages).then(() => {}));

    for (const host of hosts) {
      const installed = { ...host, root: folderOf(id), node: needsNode24 ? node24.in(id) : undefined };
      describe(`${host.name}:`, () => {
        testCases(installed, cases);
        if (host.lists) testListing(installed);
        if (host.reports)
          describe('the report', () => testReportedRows(installed, { leaveOut: ['dom.test.js'] }));
      });
    }
  });
}

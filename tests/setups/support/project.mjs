// A project of the matrix: one install, and the tests of its set-ups. docs/contributing.md shows how to add one.
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { testDetailsOn } from '../../reporter/details.mjs';
import { testReportedRows } from '../../reporter/rows.mjs';
import { cases } from '../../support/case-files.mjs';
import { casesFor, testCases } from '../../support/cases.mjs';
import { readDoc } from '../../support/docs.mjs';
import { runsEverything } from '../../support/everything.mjs';
import { folderOf, install, node24In } from './install.mjs';

/** The last cell of the table's row that links to a project's file. */
function documentedSetUps(file) {
  const lines = readDoc('docs/compatibility.md').replaceAll('`', '').split('\n');
  const row = lines.find((line) => line.startsWith('|') && line.includes(`(../tests/setups/${file})`));
  return row?.split('|').at(-2).trim().split('; ');
}

/**
 * Call it at the top of a test file, with that file's `import.meta`. It gives the install's `folder`, its `node`,
 * and `installed(host)`, which makes a host use them.
 */
export function testProject({ filename }, { packages, needsNode24 = false, nodes, hosts = [] }) {
  const id = basename(filename, '.test.mjs');
  const folder = folderOf(id);
  const node = needsNode24 ? node24In(id) : process.execPath;
  // Node 24 keeps the runner's compiled code here, by the hash of its source.
  const env = { NODE_COMPILE_CACHE: join(folder, 'compile-cache') };
  const installed = (host) => ({ ...host, root: folder, node, env: { ...env, ...host.env } });
  beforeAll(() => install(id, packages, { needsNode24, nodes }).then(() => {}));

  it('has its set-ups listed in docs/compatibility.md', () => {
    expect(readDoc('docs/compatibility.md')).toContain(`(../tests/setups/${basename(filename)})`);
    if (hosts.length > 0)
      expect(documentedSetUps(basename(filename))).toEqual(
        hosts.map(({ name, needsFlag }) => (needsFlag ? `${name}†` : name)),
      );
  });

  for (const host of hosts.filter(({ needsFlag }) => runsEverything || !needsFlag).map(installed)) {
    describe(`${host.name}:`, () => {
      testCases(host, casesFor(host, cases));
      host.test?.(host);
      if (host.reports) describe('the report', () => testReportedRows(host, { leaveOut: ['dom.test.js'] }));
      if (host.reports) describe('the details of the report', () => testDetailsOn(host));
    });
  }
  return { folder, node, installed };
}

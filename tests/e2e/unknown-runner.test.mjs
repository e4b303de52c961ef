import { describe, expect, it } from 'vitest';
import { runBabel } from '../support/fixtures.mjs';
import { jestBabel } from '../support/hosts.mjs';
import { createProject, execute } from '../support/project.mjs';

const SUITE = `
  import { beforeEach, describe, it } from 'node:test';
  import { withArgs } from 'each-hooks';

  it.each = (rows) => (title, fn) => rows.forEach((row) => it(title, () => fn(row)));
  it.each([1, 2])('plain table', (n) => console.log('ran', n));
  describe('marked', () => {
    beforeEach(withArgs((n) => console.log('never')));
    it.each([3])('row', (n) => {});
  });`;

async function runUnderNode(code, options) {
  const { folder } = createProject(jestBabel, {
    'suite.mjs': runBabel({ code, filename: 'suite.mjs', options }),
  });
  return execute(process.execPath, ['--test-reporter=tap', 'suite.mjs'], { cwd: folder });
}

it("runs tables untouched under Node's own runner, and names the supported runners for a marked hook", async () => {
  const { code, output } = await runUnderNode(SUITE);
  expect(output.match(/^(?:ran \d|never|# pass \d+)/gm)).toEqual(['ran 1', 'ran 2', '# pass 2']);
  expect(output).toMatch(/suite\.mjs:8:16 needs one of the supported runners: Jest .*; Vitest .*; Mocha/);
  expect(code).toBe(1);
});

const withHook = (parameter, table) => `
  import { beforeEach, it } from 'node:test';
  it.each = (rows) => (title, fn) => rows.forEach((row) => it(title, () => fn(row)));
  beforeEach((${parameter}) => {});
  ${table}`;

describe.for([
  ['a table', "it.each(['ios'])('row', (os) => {});"],
  ['a loop', "for (const os of ['ios']) it('row', () => {});"],
])("beside %s under Node's own runner", ([, table]) => {
  it('tells a bare row hook that the runner is not supported', async () => {
    const { code, output } = await runUnderNode(withHook('os', table), { loops: true });
    expect(output).toMatch(/suite\.mjs:4:3 asks for the row name "os", but this runner is not supported/);
    expect(code).not.toBe(0);
  });

  it('leaves any other hook alone', async () => {
    const { code, output } = await runUnderNode(withHook('context', table), { loops: true });
    expect(output).not.toContain('each-hooks:');
    expect(code).toBe(0);
  });
});

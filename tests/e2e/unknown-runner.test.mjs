import { expect, it } from 'vitest';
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

it("runs tables untouched under Node's own runner, and names the supported runners for a marked hook", async () => {
  const { folder } = createProject(jestBabel, {
    'suite.mjs': runBabel({ code: SUITE, filename: 'suite.mjs' }),
  });
  const { code, output } = await execute(process.execPath, ['--test-reporter=tap', 'suite.mjs'], {
    cwd: folder,
  });
  expect(output.match(/^(?:ran \d|never|# pass \d+)/gm)).toEqual(['ran 1', 'ran 2', '# pass 2']);
  expect(output).toMatch(/suite\.mjs:8:16 needs one of the supported runners: Jest .* and Vitest/);
  expect(code).toBe(1);
});

// On Node 20, each AsyncLocalStorage that stays enabled slows every later `await` in the process.
import { expect, it } from 'vitest';
import { createProject } from '../../support/project.mjs';

// Each enabled one marks every new promise with a symbol of its own.
const COUNT = `module.exports = () => {
  const marks = Object.getOwnPropertySymbols(Promise.resolve()).filter(({ description }) => description === 'kResourceStore');
  require('node:fs').writeFileSync('enabled.txt', String(marks.length));
};`;

const PLAIN = "it.each([1])('%s', async (n) => {});";
const LEAKING = `new (require('node:async_hooks').AsyncLocalStorage)().run(1, () => {}); ${PLAIN}`;
const PROVIDING = `const { extend, withArgs } = require('each-hooks');
  extend({ name: 'db', resolve: { url: async () => 'local', db: async ({ get }) => 'db at ' + (await get('url')) } });
  it.each([1])('%s', withArgs(async (n, db) => { expect(db).toBe('db at local'); }));`;

export function testAsyncStorage(host) {
  async function enabledAfter(...suites) {
    const files = Object.fromEntries(suites.map((code, index) => [`${index}.test.js`, code]));
    const project = createProject(
      host,
      { ...files, 'count.cjs': COUNT },
      { config: { globalTeardown: './count.cjs' } },
    );
    const { code, output } = await project.run({ args: ['--runInBand'] });
    expect(code, output).toBe(0);
    return Number(project.read('enabled.txt'));
  }

  it('leaves no AsyncLocalStorage enabled after files with providers', async () => {
    // One file leaks on purpose, to show that the count sees it.
    expect(await enabledAfter(LEAKING, PROVIDING, PROVIDING)).toBe(
      (await enabledAfter(PLAIN, PLAIN, PLAIN)) + 1,
    );
  });
}

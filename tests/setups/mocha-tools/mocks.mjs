// Libraries that stand in for modules or for the disk.
import { expect, it } from 'vitest';
import { runMocha } from '../../mocha/project.mjs';

const rows = (body) => `describe('rows', () => {
  beforeEach((os) => console.log('>', os));
  for (const os of ['ios']) it(os, ${body});
});`;

/** It has the words for which the loader would parse a file. */
const SOURCE =
  "exports.hits = (texts) => texts.map((text) => test(text)); const test = (text) => require('./letter.js') === text;";

export function testVirtualModules(host) {
  it('works beside the loader of testdouble, which serves a module that has no file', async () => {
    const body = `async () => {
      await td.replaceEsm('../src/prices.js', { vat: 19 });
      console.log('>', (await import('../src/prices.js')).vat);
    }`;
    const files = { 'test/a.test.mjs': `import * as td from 'testdouble'; ${rows(body)}` };
    const { log, code, output } = await runMocha(host, files, { 'node-option': ['loader=testdouble'] });
    expect([log, code], output).toEqual([['ios', '19'], 0]);
  });
}

export function testMocks(host) {
  it('loads nothing of its own under mock-fs or mockery, also in a file that turns mockery on as it loads', async () => {
    const files = {
      'src/a.js': SOURCE,
      'src/b.js': SOURCE,
      'src/letter.js': "module.exports = 'a';",
      'test/a.test.js': `const mock = require('mock-fs');
        afterEach(() => mock.restore());
        ${rows(`() => {
          mock({ src: mock.load(require('path').resolve('src')) });
          const { hits } = require('../src/a.js');
          mock.restore();
          console.log('>', hits(['a']));
        }`)}`,
      'test/b.test.js': `const mockery = require('mockery');
        mockery.enable({ useCleanCache: true });
        mockery.registerAllowables([require.resolve('./c.test.js'), '../src/b.js']);
        mockery.registerMock('./letter.js', 'b');
        after(() => mockery.disable());`,
      'test/c.test.js': rows("() => console.log('>', require('../src/b.js').hits(['b']))"),
    };
    const results = await Promise.all([
      runMocha(host, files, { spec: 'test/a.test.js' }),
      runMocha(host, files, { spec: ['test/b.test.js', 'test/c.test.js'] }),
    ]);
    for (const { log, code, output } of results) {
      expect([log, code], output).toEqual([['ios', '[ true ]'], 0]);
      expect(output).not.toMatch(/non-allowed module: (?!.*test\.js)/);
    }
  });
}

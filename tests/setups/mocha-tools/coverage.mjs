// Source that is shipped, and so counted, and also declares tests.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mochaProject } from '../../mocha/project.mjs';

const CONTRACT = `'use strict';
exports.behavesLikeAStore = function (kinds, sizes = [1]) {
  if (kinds.length === 0) return;
  for (const { kind, isSlow = false } of kinds) {
    if (isSlow) continue;
    describe(kind, () => {
      sizes.forEach((size) =>
        it(\`holds \${size}\`, () => {
          if (kind === 'never') throw new Error('unsupported');
        }),
      );
    });
  }
  /* istanbul ignore next */
  for (let n = 0; n < 2; n++) describe('empty ' + n, () => {});
  for (const kind of []) {
    it(kind, () => {});
  }
};
exports.unused = (kinds) => kinds.map((kind) => it(kind, () => {}));
`;

const SUITE = `const { withArgs } = require('each-hooks');
describe('store', () => {
  if (process.env.HOOK) beforeEach(withArgs((kind, size) => console.log('>', kind, size)));
  require('../src/contract').behavesLikeAStore([{ kind: 'memory' }, { kind: 'disk', isSlow: true }]);
});`;

const LANGUAGES = {
  tsx: [{ 'src/contract.ts': CONTRACT }, ['tsx/cjs']],
  JavaScript: [{ 'src/contract.js': CONTRACT }, []],
  'ts-node': [
    { 'src/contract.ts': CONTRACT, 'tsconfig.json': '{ "compilerOptions": { "target": "es2020" } }' },
    ['ts-node/register/transpile-only'],
  ],
};

export function testCoverage(host) {
  const cases = ['nyc', 'c8'].flatMap((tool) => Object.keys(LANGUAGES).map((language) => [tool, language]));
  it.each(cases)('%s gives the figures that it gives without the loader, for %s', async (tool, language) => {
    const [source, compilers] = LANGUAGES[language];
    const bin = join(host.root, 'node_modules', tool, 'bin', `${tool}.js`);
    const under = { ...host, nodeArgs: [bin, '--reporter=json-summary', '--cache=false', host.node] };
    async function measure(require, HOOK) {
      const { run, read } = mochaProject(
        { ...under, env: { HOOK } },
        { ...source, 'test/a.test.js': SUITE },
        { require },
      );
      const { log, code, output } = await run();
      expect(code, output).toBe(0);
      return { log, total: JSON.parse(read('coverage/coverage-summary.json')).total };
    }
    const plain = await measure(compilers.length > 0 ? compilers : undefined, '');
    const ours = await measure(['each-hooks/mocha', ...compilers], 'on');
    expect(plain.total.lines.pct).toBeGreaterThan(50);
    expect(plain.total.lines.pct).toBeLessThan(100);
    expect(ours).toEqual({ log: ['memory 1'], total: plain.total });
  });
}

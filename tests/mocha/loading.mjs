// The ways in which a file reaches Mocha, each of which has to pass the transform.
import { expect, it } from 'vitest';
import { runMocha } from './project.mjs';

const suite = (name, types = false) => `describe('${name}', () => {
  beforeEach((os${types ? ': string, region?: string' : ''}) => console.log('> ${name}', os));
  for (const os of ['ios']) it('row', () => {});
});`;

/** The `?` is gone with the types, and then the hook asks for a name that the row lacks. */
const typed = (name) => `interface Erased {\n  key: string;\n}\n${suite(name, true)}
describe('${name} throws', () => {
  for (const n of [1]) it('row', () => { throw new Error('${name} threw'); });
});`;

const frameOf = (output, name) => new RegExp(`${name} threw\\n.*?([\\w.-]+:\\d+):\\d+`).exec(output)?.[1];

export function testJavaScript(host) {
  it('transforms CommonJS and ES modules, and the helpers that they load', async () => {
    const files = {
      'test/a.test.js': `require('./shared.cjs')(); ${suite('script')}`,
      'test/shared.cjs': `module.exports = () => { ${suite('required helper')} };`,
      'test/b/package.json': '{ "type": "module" }',
      'test/b/imports.test.js': `import declare from './shared.js'; declare(); ${suite('module')}`,
      'test/b/shared.js': `export default () => { ${suite('imported helper')} };`,
      'test/b/plain.test.js': suite('module without imports'),
      'test/c.test.mjs': `import declare from 'base'; await declare(); ${suite('mjs')}`,
      'test/d/package.json': '{}',
      'test/d/d.test.js': `import 'node:os';\n${suite('module by its syntax')}`,
      'node_modules/base/index.js': `const { withArgs } = require('each-hooks');
        module.exports = () => describe('base', () => {
          beforeEach(withArgs((os) => console.log('> dependency', os)));
          for (const os of ['ios']) it('row', () => {});
        });`,
    };
    const { log, code, output } = await runMocha(host, files);
    const names = [
      'required helper',
      'script',
      'imported helper',
      'module',
      'module without imports',
      'dependency',
      'mjs',
      'module by its syntax',
    ];
    expect(log.sort(), output).toEqual(names.map((name) => `${name} ios`).sort());
    expect(code).toBe(0);
  });

  it.each(['setup.cjs', 'setup.mjs'])(
    'transforms %s, whose root hooks and extensions are for every file',
    async (name) => {
      const body = `extend({ name: 'user', resolve: { user: () => 'ann' } });
      const hooks = { beforeEach: withArgs((os, user) => console.log('>', os, user)) };`;
      const files = {
        [name]: name.endsWith('.mjs')
          ? `import { extend, withArgs } from 'each-hooks'; ${body} export const mochaHooks = hooks;`
          : `const { extend, withArgs } = require('each-hooks'); ${body} exports.mochaHooks = hooks;`,
        'test/a.test.js': "for (const os of ['ios']) it('row', () => {});",
        'test/b.test.js': "it('plain', () => {}); for (const os of ['web']) it('row', () => {});",
      };
      const { log, code, output } = await runMocha(host, files, {
        require: ['each-hooks/mocha', `./${name}`],
      });
      expect([log, code], output).toEqual([['ios ann', 'web ann'], 0]);
    },
  );

  it("points a stack at the user's line", async () => {
    const body = (name) => `describe('${name}', () => {
      beforeEach((os) => {});
      for (const os of ['ios'])
        it('row', () => {
          throw new Error('${name} threw');
        });
    });`;
    const { output } = await runMocha(host, { 'test/a.test.cjs': body('a'), 'test/b.test.mjs': body('b') });
    expect([frameOf(output, 'a'), frameOf(output, 'b')], output).toEqual(['a.test.cjs:5', 'b.test.mjs:5']);
  });
}

async function expectTypesSeen(host, type, config) {
  const files = {
    'package.json': JSON.stringify({ type }),
    'test/a.test.ts':
      type === 'module' || config ? `import './b.ts';${typed('a')}` : `require('./b.ts');${typed('a')}`,
    'test/b.ts': typed('b'),
  };
  const { log, output } = await runMocha(host, files, config);
  expect(log, output).toEqual(['b ios', 'a ios']);
  expect([frameOf(output, 'a'), frameOf(output, 'b')], output).toEqual(['a.test.ts:9', 'b.ts:9']);
}

export function testTsx(host) {
  const configs = [
    { require: ['tsx', 'each-hooks/mocha'] },
    { require: ['each-hooks/mocha', 'tsx'] },
    { 'node-option': ['import=tsx'] },
  ];
  it.each(configs.flatMap((config) => ['commonjs', 'module'].map((type) => [type, config])))(
    'sees types before tsx drops them, in a package of type %s with %j',
    (type, config) => expectTypesSeen(host, type, config),
  );
}

export function testTypeStripping(host) {
  it.each(['commonjs', 'module'])('sees types before Node strips them, in a package of type %s', (type) =>
    expectTypesSeen(host, type),
  );
}

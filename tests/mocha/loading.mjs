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
      'test/d/await.test.js': `await 0;\n${suite('module by its await')}`,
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
      'module by its await',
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

/** Each loader prints whether it was handed the file's own text, and puts its name in place of `os`'s value. */
const LOADERS = {
  'require-hook.cjs': `const fs = require('fs');
    const { readFileSync } = fs;
    const load = require.extensions['.js'];
    require.extensions['.js'] = (module, filename) => {
      if (!filename.endsWith('.test.cjs')) return load(module, filename);
      const { _compile } = module;
      module._compile = (code, ...rest) => {
        console.log('> require hook', code === readFileSync(filename, 'utf8'), fs.readFileSync === readFileSync);
        return _compile.call(module, code.replace('ios', 'required'), ...rest);
      };
      load(module, filename);
    };`,
  'import-hook.mjs': `import { readFileSync, writeSync } from 'node:fs';
    export const resolve = (name, context, next) =>
      name.endsWith('virtual.mjs') ? { url: new URL(name, context.parentURL).href, shortCircuit: true } : next(name, context);
    export async function load(url, context, next) {
      if (url.endsWith('virtual.mjs')) return { format: 'module', source: ${JSON.stringify(suite('virtual'))}, shortCircuit: true };
      const loaded = await next(url, context);
      if (!url.endsWith('.test.mjs')) return loaded;
      writeSync(1, '> import hook ' + (String(loaded.source) === readFileSync(new URL(url), 'utf8')) + '\\n');
      return { ...loaded, source: String(loaded.source).replace('ios', 'imported') };
    }`,
  'register.mjs': "import { register } from 'node:module'; register('./import-hook.mjs', import.meta.url);",
};

export function testOtherLoaders(host) {
  const theirs = ['./require-hook.cjs', './register.mjs'];
  it.each([[['each-hooks/mocha', ...theirs]], [[...theirs, 'each-hooks/mocha']]])(
    "hands other loaders the user's text and keeps what they make of it, with %j",
    async (require) => {
      const tests = {
        'test/a.test.cjs': suite('a'),
        'test/b.test.mjs': `import './virtual.mjs'; ${suite('b')}`,
      };
      const { log, code, output } = await runMocha(host, { ...LOADERS, ...tests }, { require });
      expect([log, code], output).toEqual([
        ['require hook true true', 'import hook true', 'a required', 'virtual ios', 'b imported'],
        0,
      ]);
    },
  );

  it('leaves imported CommonJS its whole `require`, and adds no warning to a module without a type', async () => {
    const files = {
      'package.json': '{}',
      'test/a.test.js': `import './b.cjs'; ${suite('a')}`,
      'test/b.cjs': `console.log('>', typeof require.cache); ${suite('b')}`,
    };
    const { log, output } = await runMocha(host, files);
    expect(log, output).toEqual(['object', 'b ios', 'a ios']);
    const plain = await runMocha(host, files, { require: undefined }, '--dry-run');
    expect(output.includes('Warning')).toBe(plain.output.includes('Warning'));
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

// The Babel plugin beside other plugins and presets.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it, onTestFinished } from 'vitest';
import plugin from '../../dist/babel-plugin.mjs';
import { runBabel } from '../support/fixtures.mjs';

const repository = join(import.meta.dirname, '../..');
const withLoops = [plugin, { loops: true }];
const TABLE = "it.each([1])('a', (n) => {});";
const jest = (supportsStaticESM) => ({ name: 'babel-jest', supportsStaticESM });

describe('a plugin that edits through reference paths', () => {
  const editing = (edit) => (babel) => ({
    visitor: {
      Program(program) {
        const binding = program.scope.getBinding('MACRO');
        for (const reference of binding.referencePaths)
          edit(reference).replaceWith(babel.types.identifier('done'));
        binding.path.parentPath.remove();
      },
    },
  });
  const run = (code, edit) =>
    runBabel(
      { code: `import { MACRO } from 'm'; ${code}`, filename: 'a.js' },
      { plugins: [withLoops, editing(edit)] },
    );

  it.for([
    ["it.each(MACRO)('a', (n) => {});", '_each(done)'],
    ["it.each([1])('a', MACRO);", '_callback(done)'],
    ['it.each([1])(MACRO, (n) => {});', '"1:28 (n)", done)'],
    ["it.each(MACRO, 1)('a', (n) => {});", '_eachTemplate(done, 1)'],
    ["MACRO`a`; MACRO.beforeEach((n) => {}); it.each([1])('a', (n) => {});", '_receiver(done,'],
    ["for (const { a } of MACRO) it('a', () => {});", '_loop.over(done)'],
    ['all.map(async (a) => it(await MACRO, () => {}));', '_item.pause(done)'],
  ])('replaces the name in %s', ([code, expected]) => {
    const output = run(code, (reference) => reference);
    expect(output).toContain(expected);
    expect(output.replace('"await MACRO"', '')).not.toContain('MACRO');
  });

  it.for([
    ["it.each(MACRO('rows'))('a', (n) => {});", '_each(done)'],
    ["it.each(MACRO`rows`)('a', (n) => {});", '_each(done)'],
    ["it.each([1])('a', (n) => MACRO(n));", '_callback(n => done)'],
  ])('replaces the call in %s', ([code, expected]) => {
    expect(run(code, (reference) => reference.parentPath)).toContain(expected);
  });
});

it('gives Istanbul the same statements, functions and branches to count', () => {
  const code = `/* istanbul ignore next */
    function debugOnly() {}
    beforeEach(/* istanbul ignore next */ (n) => debugOnly());
    const cases = it.each([1]);
    cases('a', (n = 1) => (n ? 1 : 2));
    for (const { a } of all) {
      /* istanbul ignore if */
      if (a) debugOnly();
      it('b', () => {});
    }
    /* istanbul ignore next */
    for (const a of all) it('c', () => {});
    for (const a of all) /* istanbul ignore next */ it('d', () => {});
    all.forEach((a = 1) => it('e', () => {}));
    all.map(async (a) => await it('f', () => {}));`;
  function counted(plugins) {
    let coverage;
    const istanbul = ['babel-plugin-istanbul', { exclude: [], onCover: (_, found) => (coverage = found) }];
    runBabel({ code, filename: 'a.js' }, { plugins: [...plugins, istanbul] });
    const { statementMap, fnMap, branchMap } = coverage;
    const sorted = (map) =>
      Object.values(map)
        .map((item) => JSON.stringify(item))
        .sort();
    return [statementMap, fnMap, branchMap].map(sorted);
  }
  expect(counted([withLoops])).toEqual(counted([]));
});

it('keeps its names clear of those that the CommonJS transform makes', () => {
  const code = `import { a } from './loop'; import { b } from './item'; import { c } from './table';
    for (const x of a) it.each(a)('a', () => b + c);
    a.forEach((x = 1) => it('b', () => b));`;
  const plugins = [withLoops, '@babel/plugin-transform-modules-commonjs'];
  const output = runBabel({ code, filename: 'a.js' }, { plugins });
  expect(output.match(/\w+(?= = require\("\.)/g)).toEqual(['_loop2', '_item2', '_table2']);
});

it('is compiled to ES5 with the rest', () => {
  const code = `${TABLE} it.each\`a \${1}\`('b', async ({ a }) => {}); for (const a of all) it('c', () => a);`;
  const presets = [['@babel/preset-env', { targets: 'ie 11' }]];
  const output = runBabel({ code, filename: 'a.js' }, { plugins: [withLoops], presets, caller: jest(false) });
  expect(output).toContain('"1:31 ({ a })"');
  expect(output).not.toMatch(/=>|\.\.\.|`|\bconst\b/);
});

it('leaves the factory of jest.mock able to be hoisted', () => {
  const code = `jest.mock('a', () => { global.afterEach(jest.fn()); }); ${TABLE}`;
  const output = runBabel(
    { code, filename: 'a.js' },
    { presets: ['babel-preset-jest'], caller: jest(false) },
  );
  expect(output.indexOf('.mock(')).toBeLessThan(output.indexOf('each-hooks'));
});

describe('the way the runtime is loaded', () => {
  it.for([
    "import type { Row } from './row';",
    "import typeof Row from './row';",
    "import { type Row } from './row';",
    'export type Row = string;',
  ])('is require after %s under Flow alone', (line) => {
    const output = runBabel(
      { code: `// @flow\n${line} ${TABLE}`, filename: 'a.js' },
      { presets: ['@babel/preset-flow'], caller: jest(false) },
    );
    const loaded = [];
    const require = (name) => (loaded.push(name), { forFile: () => new Proxy({}, { get: () => () => {} }) });
    runInNewContext(output, { require, it: { each: () => () => {} } });
    expect(loaded).toEqual(['each-hooks']);
  });

  it.for(['typeof exports;', 'expect(() => module).toThrow();'])(
    'is import in an ES module of Jest with %s',
    (line) => {
      expect(runBabel({ code: line + TABLE, filename: 'a.js' }, { caller: jest(true) })).toMatch(/^import /);
    },
  );
});

describe('the specifier', () => {
  function specifierIn(filename, caller) {
    return /require\("(.*)"\)/.exec(runBabel({ code: TABLE, filename }, { caller }))[1];
  }

  it('is a path where the package does not resolve', () => {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'sibling-')));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'src'));
    const filename = join(root, 'src/a.js');
    expect(resolve(root, 'src', specifierIn(filename, jest(false)))).toBe(repository);
    const forNode = specifierIn(filename, { name: '@babel/register' });
    expect(createRequire(filename).resolve(forNode)).toBe(join(repository, 'dist/index.js'));
  });

  it.for([join(repository, 'tests/a.js'), '/no/such/folder/a.js'])('is the name for %s', (filename) => {
    expect(specifierIn(filename, jest(false))).toBe('each-hooks');
  });
});

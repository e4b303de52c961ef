import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import plugin from '../../dist/babel-plugin.mjs';
import { describeBabelError, fixtures, normalize, runBabel } from '../support/fixtures.mjs';

const COMMON_JS = '@babel/plugin-transform-modules-commonjs';
const toCommonJs = { plugins: [COMMON_JS] };
const unknownPlugin = () => ({ name: 'unknown', visitor: { DebuggerStatement() {} } });

describe.for(fixtures)('$name', (fixture) => {
  if (fixture.error !== undefined) {
    it('is refused', async () => {
      const error = await (async () => runBabel(fixture))().catch((thrown) => thrown);
      await expect(`${describeBabelError(error)}\n`).toMatchFileSnapshot(join(fixture.folder, 'error.txt'));
    });
    return;
  }

  if (fixture.isUnchanged) {
    it('comes out as it went in', () => {
      expect(runBabel(fixture)).toBe(runBabel({ ...fixture, options: null }));
    });
    return;
  }

  it('gives the expected output', async () => {
    await expect(normalize(runBabel(fixture))).toMatchFileSnapshot(join(fixture.folder, 'output.js'));
  });

  // Beside a plugin that it does not know, it makes every edit before the others run instead of after.
  it('gives the same CommonJS beside an unknown plugin', () => {
    const plugins = [[plugin, fixture.options], COMMON_JS];
    const early = runBabel(fixture, { plugins: [...plugins, unknownPlugin] });
    expect(normalize(early)).toBe(normalize(runBabel(fixture, { plugins })));
  });

  it('is not transformed twice', () => {
    const once = runBabel(fixture);
    const compiled = runBabel({ ...fixture, code: once }, toCommonJs);
    for (const code of [once, compiled]) {
      expect(runBabel({ ...fixture, code })).toBe(runBabel({ ...fixture, code, options: null }));
    }
  });
});

describe('loading the runtime in a file without import or export', () => {
  const code = 'it.each([1])("a", (n) => {});';

  it.for([
    { filename: 'a.js', supportsStaticESM: false, loader: 'require(' },
    { filename: 'a.js', supportsStaticESM: true, loader: 'import ' },
    { filename: 'a.js', supportsStaticESM: undefined, loader: 'require(' },
    { filename: 'a.mjs', supportsStaticESM: undefined, loader: 'import ' },
  ])('$filename, host runs modules: $supportsStaticESM', ({ filename, supportsStaticESM, loader }) => {
    expect(runBabel({ code, filename }, { caller: { name: 'host', supportsStaticESM } })).toContain(loader);
  });
});

it('records positions in the original source when the input has a source map', () => {
  const options = { filename: 'a.ts', options: null };
  const compiled = runBabel(
    { ...options, code: 'type A = 1;\n\n\n\n  it.each([1])("a", (n: A) => {});' },
    { sourceMaps: 'inline' },
  );
  expect(runBabel({ code: compiled, filename: 'a.js' })).toContain('"5:3 (n)"');
});

it.for([
  'import { forFile as _forFile } from "each-hooks/runtime"; const { each: _each } = _forFile(1);',
  'const { each: _each } = require("each-hooks/runtime").forFile(1);',
  'var _runtime = require("each-hooks/runtime"); var _a = (0, _runtime.forFile)(1), _each = _a.each;',
  'const { each: _each } = require("../../vendor/hooks").forFile(2);',
  'const { each: _each } = require("each-hooks").forFile(3, "os");',
])('leaves alone the output that starts with %s', (prelude) => {
  const file = { code: `${prelude} it.each(_each([1]))("a", (n) => {});`, filename: 'a.js' };
  expect(runBabel(file)).toBe(runBabel({ ...file, options: null }));
});

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeBabelError, fixtures, normalize, runBabel } from '../support/fixtures.mjs';

const toCommonJs = { plugins: ['@babel/plugin-transform-modules-commonjs'] };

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

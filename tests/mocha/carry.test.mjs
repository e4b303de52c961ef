// The loader edits a compiler's output. That must give what compiling the edited source would.
import { transformSync as esbuild } from 'esbuild';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { rewrite } from '../../mocha/rewrite.ts';
import { fixtures, normalize } from '../support/fixtures.mjs';

const typescript = (options) => (code, fileName) =>
  ts.transpileModule(code, {
    fileName,
    compilerOptions: { jsx: 'preserve', inlineSourceMap: true, ...options },
  }).outputText;

const withEsbuild = (options) => (code, sourcefile) =>
  esbuild(code, {
    sourcefile,
    loader: /\.[cm]?ts$/.test(sourcefile) ? 'ts' : 'tsx',
    jsx: 'preserve',
    sourcemap: 'inline',
    minifyWhitespace: true,
    ...options,
  }).code;

const KEEP_THE_SHAPE = {
  TypeScript: typescript({ target: 'esnext', module: 'preserve' }),
  esbuild: withEsbuild({}),
};

const CHANGE_THE_SHAPE = {
  'TypeScript to CommonJS and ES2016': typescript({
    target: 'es2016',
    module: 'commonjs',
    esModuleInterop: true,
  }),
  'esbuild as tsx runs it': (code, filename) =>
    withEsbuild({
      keepNames: true,
      format: code.includes('await') ? 'esm' : 'cjs',
    })(code, filename),
};

/** esbuild refuses a `continue` to the outer one of two labels. */
const samples = fixtures
  .filter(({ output }) => output !== undefined)
  .map((fixture) => ({ ...fixture, code: fixture.code.replace('continue outer', 'break outer') }));

/** With `compile`, the loader gets the compiler's output. */
function load({ code, filename, options }, compile) {
  const settings = { bareHooks: true, loops: false, ...options };
  const texts = compile ? { code: compile(code, filename), written: code } : { code };
  return rewrite({ ...texts, filename: `/project/test/${filename}`, settings, cwd: '/project' });
}

const withoutMap = (code) => code.replace(/\/\/# sourceMappingURL=.*\s*$/, '');
const helperCalls = (code, names) =>
  names.map((name) => [name, code.split(new RegExp(`\\b${name}\\(`)).length]);

describe.each(Object.entries(KEEP_THE_SHAPE))('after %s', (_, compile) => {
  it.for(samples)('$name is edited as its source would be', (fixture) => {
    const printed = ({ code }) =>
      normalize(compile(withoutMap(code), fixture.filename)).replace(/^ *;\n/gm, '');
    expect(printed(load(fixture, compile))).toBe(printed(load(fixture)));
  });
});

describe.each(Object.entries(CHANGE_THE_SHAPE))('after %s', (_, compile) => {
  // Below ES2020, nothing is left to recognize of a table whose own call is optional.
  it.for(samples.filter(({ code }) => !code.includes(')?.(')))('$name gets every call', (fixture) => {
    const direct = load(fixture).code;
    const names = /const \{(.*?)\} = __eachHooks/.exec(direct)[1].match(/_\w+/g);
    const { code, loss } = load(fixture, compile);
    expect(loss).toBeUndefined();
    expect(helperCalls(normalize(code), names)).toEqual(helperCalls(direct, names));
  });
});

it('finds a name that has become a member of an import, wherever it stands', () => {
  const code = `import { tidy, list, rows } from './kit';
    afterEach.apply(undefined, [tidy]);
    beforeEach(...list);
    for (const { os } of rows) it(os, () => {});`;
  const compiled = load(
    { code, filename: 'a.ts', options: { loops: true } },
    withEsbuild({ format: 'cjs' }),
  ).code;
  for (const call of [/_hookFn\(\w+\.tidy\b/, /_hookList\(\w+\.list\b/, /\.over\(\w+\.rows\)/])
    expect(compiled).toMatch(call);
});

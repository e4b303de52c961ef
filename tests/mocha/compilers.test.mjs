// One run in which each file passes another compiler or target before it reaches the loader.
import { beforeAll, expect, it } from 'vitest';
import { localMocha } from '../support/mocha-host.mjs';
import { writeFiles } from '../support/project.mjs';
import { mochaProject, runMocha } from './project.mjs';

const COMPILE = `const ts = require('typescript');
const typescript = (options) => (code, fileName) =>
  ts.transpileModule(code, { fileName, compilerOptions: { module: 'commonjs', inlineSourceMap: true, ...options } }).outputText;
const compilers = {
  'typescript-es5': typescript({ target: 'es5' }),
  'typescript-es5-iterators': typescript({ target: 'es5', downlevelIteration: true }),
  'typescript-es2015': typescript({ target: 'es2015' }),
  'babel-es5': (code, filename) => require('@babel/core').transformSync(code, {
    filename, configFile: false, sourceMaps: 'inline', presets: ['@babel/preset-env', '@babel/preset-typescript'] }).code,
  'swc-es5': (code, filename) => require('@swc/core').transformSync(code, {
    filename, sourceMaps: 'inline', module: { type: 'commonjs' }, jsc: { parser: { syntax: 'typescript' }, target: 'es5' } }).code,
  'esbuild-with-lines': (code, sourcefile) => require('esbuild').transformSync(code, {
    sourcefile, loader: 'ts', format: 'cjs', sourcemap: 'inline' }).code,
  'typescript-unmapped': typescript({ target: 'es2020', inlineSourceMap: false }),
  'swc-unmapped': (code, filename) => require('@swc/core').transformSync(code, {
    filename, module: { type: 'commonjs' }, jsc: { parser: { syntax: 'typescript' }, target: 'es2020' } }).code,
  'esbuild-unmapped': (code) => require('esbuild').transformSync(code, { loader: 'ts', format: 'cjs' }).code,
  esbuild: (code, sourcefile) => require('esbuild').transformSync(code, {
    sourcefile, loader: 'ts', format: 'cjs', sourcemap: 'inline', sourcesContent: false, minifyWhitespace: true, keepNames: true }).code,
};
require.extensions['.ts'] = (module, filename) => {
  const name = require('path').basename(filename, '.test.ts');
  module._compile(compilers[name](require('fs').readFileSync(filename, 'utf8'), filename), filename);
};`;

const suite = (name) => `import { withArgs } from 'each-hooks';
const os = 'shadowed';
const log = (...parts: unknown[]) => console.log('>', '${name}', parts.join(' '));
describe('${name}', () => {
  beforeEach(withArgs(async (os: string, size?: number, region: string = 'eu') => log(os, size, region)));
  for (const os of ['a', 'b']) it(os, () => os);
  for (const os of ['c']) it('closes over nothing', () => {});
  outer: for (const [os, region] of [['d', 'us'], ['never', '']]) {
    for (let size = 1; size < 9; size++) {
      if (size > 2) break outer;
      it(\`\${os} \${size}\`, () => [size, region]);
    }
  }
  for (const { os, size = 7 } of [{ os: 'e' } as { os: string; size?: number }]) {
    const title = os + size;
    it(title, () => title);
  }
  for (const os in { f: 1 }) it(os, () => os);
  ([{ os: 'g' }] as { os: string; size?: number }[]).forEach(({ os, size = 8 }) => it(os, () => {}));
  ([undefined] as undefined[] | undefined)?.forEach(function declare(os: string = 'h') { it(os, () => {}); });
  describe('bare', () => {
    afterEach(async ({ id }: { id: number }, os?: string) => log('after', id, os));
    [{ id: 1, os: 'i' }].forEach(({ id, os }) => it(os, () => {}));
  });
});`;

const NAMES = [...COMPILE.matchAll(/^ {2}'?([\w-]+)'?: /gm)].map(([, name]) => name);
let run;

beforeAll(async () => {
  const files = Object.fromEntries(NAMES.map((name) => [`test/${name}.test.ts`, suite(name)]));
  const config = { require: ['each-hooks/mocha', './compile.cjs'] };
  run = await runMocha(localMocha({ name: 'Mocha' }), { ...files, 'compile.cjs': COMPILE }, config);
});

it.each(NAMES)('gives hooks their rows after %s', (name) => {
  const lines = run.log.flatMap((line) => (line.startsWith(`${name} `) ? line.slice(name.length + 1) : []));
  expect(lines, run.output).toEqual([
    ...['a  eu', 'b  eu', 'c  eu', 'd 1 us', 'd 2 us', 'e 7 eu', 'f  eu', 'g 8 eu', 'h  eu'],
    ...['i  eu', 'after 1 i'],
  ]);
});

it('ends well, with no warning', () => expect([run.code, run.warnings], run.output).toEqual([0, []]));

it('tells of code that it cannot find in the output, but only if a file asks for rows', async () => {
  const files = {
    'compile.cjs': COMPILE,
    'test/typescript-es5.test.ts': `async function declare() {
      for (const os of ['ios']) { it(os, () => {}); await 0; }
    }
    declare();`,
  };
  const config = { require: ['each-hooks/mocha', './compile.cjs'] };
  const project = mochaProject(localMocha({ name: 'Mocha' }), files, config);
  expect(await project.run()).toMatchObject({ code: 0, warnings: [] });
  writeFiles(project.folder, {
    'test/z.test.js': "const { withArgs } = require('each-hooks'); beforeEach(withArgs((os = '') => {}));",
  });
  expect((await project.run()).warnings).toEqual([
    expect.stringMatching(/es5\.test\.ts:2:\d+ beyond recognition/),
  ]);
});

it('warns a run with row hooks of TypeScript that was reshaped and has no source map', async () => {
  const files = {
    'compile.cjs': COMPILE.replace('inlineSourceMap: true,', ''),
    'test/typescript-es5.test.ts':
      "beforeEach((os: string) => {}); ['ios'].forEach((os) => it(os, () => {})); for (const n of [1]) String(n);",
  };
  const config = { require: ['each-hooks/mocha', './compile.cjs'] };
  const { code, warnings } = await runMocha(localMocha({ name: 'Mocha' }), files, config);
  expect([code, warnings]).toEqual([0, [expect.stringContaining('compiled without a source map')]]);
});

it('reads the output where only the compiler knows the syntax, and warns of no file that needs no edit', async () => {
  const files = {
    'compile.cjs': `const load = require.extensions['.js'];
      const doing = () => ({
        manipulateOptions: (_, parser) => parser.plugins.push('doExpressions'),
        visitor: { DoExpression: (path) => void path.replaceWith(path.node.body.body[0].expression) },
      });
      require.extensions['.js'] = (module, file) => !/(?:names|a\\.test)\\.js$/.test(file) ? load(module, file)
        : module._compile(require('@babel/core').transformFileSync(file, { configFile: false, sourceMaps: 'inline', plugins: [doing] }).code, file);`,
    'src/names.js': 'module.exports = (context) => do { context.items.map(String) };',
    'test/a.test.js': `beforeEach((os) => console.log('>', os));
      for (const os of do { require('../src/names.js')({ items: ['ios'] }) }) it(os, () => {});`,
  };
  const config = { require: ['each-hooks/mocha', './compile.cjs'] };
  const { log, warnings, output } = await runMocha(localMocha({ name: 'Mocha' }), files, config);
  expect([log, warnings], output).toEqual([
    ['ios'],
    [expect.stringMatching(/a\.test\.js could only be parsed/)],
  ]);
});

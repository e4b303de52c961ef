/** Builds what loads in a test process: an entry for each module format, and the parts that it loads on demand. */
import { build, type BuildOptions } from 'esbuild';
import { writeFileSync } from 'node:fs';

/** Each is a bundle that imports nothing. docs/internals.md says who asks for which. */
const PARTS = {
  jest: 'shared/runners/jest/index',
  'jest-hooks': 'shared/runners/jest/hook-runner',
  vitest: 'shared/runners/vitest/index',
  'vitest-hooks': 'shared/runners/vitest/hook-runner',
  mocha: 'shared/runners/mocha/index',
  'mocha-hooks': 'shared/runners/mocha/hook-runner',
  unsupported: 'shared/runners/unsupported',
  extensions: 'shared/extensions/part',
  selection: 'shared/selection/index',
  capture: 'reporter/capture/index',
};

const EXPORTS = 'extend, forFile, sharedBy, withArgs';

/** In Jest's sandbox each use of a global is a call out of the VM, and these are used for every row. */
const COMMONJS_HEAD = "'use strict';\nconst { Array, Infinity, Map, Object, Set } = globalThis;";

/** Jest's automock replaces functions but keeps collections, which it tells by this tag. */
const KEEP_FROM_AUTOMOCK = "Object.defineProperty(module.exports, Symbol.toStringTag, { value: 'Set' });";

/** Each test file compiles these anew, which takes a quarter less time when they are minified. */
const MINIFIED = { minify: true, lineLimit: 120 };

const write = (name: string, text: string): void => writeFileSync(`dist/${name}`, `${text}\n`);

const bundle = (options: BuildOptions): Promise<unknown> =>
  build({ bundle: true, platform: 'neutral', target: 'es2022', logLevel: 'warning', ...options });

/** Every specifier is written out, so that a bundler can follow it. */
const tableOf = (names: string[], load: (name: string, at: number) => string): string =>
  `const PARTS = { ${names.map((name, at) => `'${name}': () => ${load(name, at)}`).join(', ')} };`;

function buildParts(): Promise<unknown>[] {
  const entryPoints = Object.entries(PARTS).map(([out, source]) => ({ in: `${source}.ts`, out }));
  const common = { entryPoints, outdir: 'dist/parts', ...MINIFIED };
  return [
    bundle({ ...common, format: 'cjs', banner: { js: COMMONJS_HEAD }, footer: { js: KEEP_FROM_AUTOMOCK } }),
    bundle({ ...common, format: 'esm', outExtension: { '.js': '.mjs' } }),
  ];
}

function buildEntries(): Promise<unknown>[] {
  const all = Object.keys(PARTS);
  const forVitest = all.filter((name) => !/^(?:jest|mocha)/.test(name));
  const entry = (source: string, output: string, head: string[], options?: BuildOptions): Promise<unknown> =>
    bundle({
      entryPoints: [`shared/entries/${source}.ts`],
      outfile: `dist/${output}`,
      format: 'esm',
      banner: { js: head.join('\n') },
      ...options,
    });
  return [
    // For Node, esbuild lists the exports in a way that an `import` can read.
    entry(
      'synchronous',
      'index.js',
      [COMMONJS_HEAD, tableOf(all, (name) => `require('./parts/${name}.js')`)],
      {
        format: 'cjs',
        platform: 'node',
        ...MINIFIED,
      },
    ),
    entry('synchronous', 'runtime.mjs', [
      ...all.map((name, at) => `import * as part${at} from './parts/${name}.mjs';`),
      tableOf(all, (_, at) => `part${at}`),
    ]),
    entry('vite', 'index.vite.mjs', [tableOf(forVitest, (name) => `import('./parts/${name}.mjs')`)], {
      // Minified white space would lose the comments that tell Vite to leave an `import()` alone.
      minifyIdentifiers: true,
      minifySyntax: true,
    }),
  ];
}

export async function buildRuntime(): Promise<void> {
  await Promise.all([...buildParts(), ...buildEntries()]);
  write('index.mjs', `import runtime from './index.js';\nexport const { ${EXPORTS} } = runtime;`);
  write('runtime.js', `const { ${EXPORTS} } = require('./index.js');\nmodule.exports = { ${EXPORTS} };`);
  for (const name of ['index', 'runtime']) {
    write(`${name}.d.ts`, `export * from './types/${name}.js';`);
    write(`${name}.d.mts`, `export * from './types/${name}.js';`);
  }
}

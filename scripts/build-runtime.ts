/** Builds what loads in a test process: an entry for each module format, and the parts that it loads on demand. */
import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';

/** Each is a bundle that imports nothing. docs/internals.md says who asks for which. */
const PARTS = {
  'jest-hooks': 'shared/runners/jest/hook-runner',
  vitest: 'shared/runners/vitest/index',
  'vitest-hooks': 'shared/runners/vitest/hook-runner',
  mocha: 'shared/entries/mocha',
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

/** A field that its constructor assigns is less to compile than one that is defined. */
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };

const bundle = (options: BuildOptions): Promise<BuildResult> =>
  build({
    bundle: true,
    platform: 'neutral',
    target: 'es2022',
    logLevel: 'warning',
    tsconfigRaw,
    ...options,
  });

/** Assigns the exports as one object. esbuild's own getters would be a tenth of the time that a part takes to load. */
function bundleCommonJs(
  source: string,
  output: string,
  names: string,
  { head = '', foot = '' },
): Promise<unknown> {
  const contents = `import { ${names} } from './${source}.ts';\nmodule.exports = { ${names} };`;
  return bundle({
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/${output}`,
    format: 'cjs',
    banner: { js: `${COMMONJS_HEAD}\n${head}` },
    footer: { js: foot },
    ...MINIFIED,
  });
}

/** Every specifier is written out, so that a bundler can follow it. */
const tableOf = (names: string[], load: (name: string, at: number) => string): string =>
  `const PARTS = { ${names.map((name, at) => `'${name}': () => ${load(name, at)}`).join(', ')} };`;

async function buildPart([name, source]: [string, string]): Promise<void> {
  const outfile = `dist/parts/${name}.mjs`;
  const entryPoints = [`${source}.ts`];
  const { metafile } = await bundle({ entryPoints, outfile, format: 'esm', metafile: true, ...MINIFIED });
  const names = metafile!.outputs[outfile]!.exports.join(', ');
  await bundleCommonJs(source, `parts/${name}.js`, names, { foot: KEEP_FROM_AUTOMOCK });
}

function buildEntries(): Promise<unknown>[] {
  const all = Object.keys(PARTS);
  const forVitest = all.filter((name) => !/^(?:jest|mocha|vitest$)/.test(name));
  const entry = (source: string, output: string, head: string[], options?: BuildOptions): Promise<unknown> =>
    bundle({
      entryPoints: [`shared/entries/${source}.ts`],
      outfile: `dist/${output}`,
      format: 'esm',
      banner: { js: head.join('\n') },
      ...options,
    });
  return [
    bundleCommonJs('shared/entries/synchronous', 'index.js', EXPORTS, {
      head: tableOf(all, (name) => `require('./parts/${name}.js')`),
      foot: "Object.defineProperty(module.exports, '__esModule', { value: true });",
    }),
    entry('synchronous', 'runtime.mjs', [
      ...all.map((name, at) => `import * as part${at} from './parts/${name}.mjs';`),
      tableOf(all, (_, at) => `part${at}`),
    ]),
    entry(
      'vite',
      'index.vite.mjs',
      [tableOf(forVitest, (name) => `import('./parts/${name}.mjs')`)],
      MINIFIED,
    ),
  ];
}

export async function buildRuntime(): Promise<void> {
  await Promise.all([...Object.entries(PARTS).map(buildPart), ...buildEntries()]);
  // Tells Vite to leave these imports alone. Minifying would drop such a comment from the source.
  const forVite = readFileSync('dist/index.vite.mjs', 'utf8').trimEnd();
  write('index.vite.mjs', forVite.replace(/\bimport\((?!'\.\/parts)/g, '$&/* @vite-ignore */'));
  write('index.mjs', `import runtime from './index.js';\nexport const { ${EXPORTS} } = runtime;`);
  write('runtime.js', `const { ${EXPORTS} } = require('./index.js');\nmodule.exports = { ${EXPORTS} };`);
  for (const name of ['index', 'runtime']) {
    write(`${name}.d.ts`, `export * from './types/${name}.js';`);
    write(`${name}.d.mts`, `export * from './types/${name}.js';`);
  }
}

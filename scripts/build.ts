/** Builds dist/: every entry point as CommonJS and as an ES module, with its types. */
import { build, type BuildOptions } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';

/** Entry points that run in the host's process and have one default export. */
const TOOLS = {
  'babel-plugin': ['babel-plugin/index'],
  'vite-plugin': ['vite-plugin/index', 'babel-plugin/vite'],
  'ts-jest': ['ts-jest/index'],
  'eslint-plugin': ['eslint-plugin/index'],
  mocha: ['mocha/index'],
  'jest-reporter': ['reporter/jest/index', 'reporter/jest'],
  'vitest-reporter': ['reporter/vitest/index', 'reporter/vitest'],
  'mocha-reporter': ['reporter/mocha/index'],
};

const existing = (...sources: string[]): string[] =>
  sources.filter((source) => existsSync(`${source}.ts`)).slice(0, 1);

const RUNTIME_EXPORTS = ['extend', 'forFile', 'sharedBy', 'withArgs'];

type Constants = Record<string, string>;

const write = (name: string, text: string): void => writeFileSync(`dist/${name}`, `${text}\n`);

async function bundle(source: string, output: string, options: BuildOptions): Promise<void> {
  await build({
    entryPoints: [`${source}.ts`],
    outfile: `dist/${output}`,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    logLevel: 'warning',
    ...options,
  });
}

async function buildTool(name: string, source: string, define: Constants): Promise<void> {
  // `require` gives the tool itself, which is what configs expect; `.default` serves compiled imports.
  const footer = { js: 'const tool = module.exports.default;\nmodule.exports = tool.default = tool;' };
  await bundle(source, `${name}.js`, { format: 'cjs', footer, define });
  // Vitest runs a reporter from a linked package through Vite, which cannot import CommonJS.
  if (name === 'vitest-reporter') await bundle(source, `${name}.mjs`, { format: 'esm', define });
  else write(`${name}.mjs`, `export { default } from './${name}.js';`);
  write(`${name}.d.ts`, `import tool from './types/${source}.js';\nexport = tool;`);
  write(`${name}.d.mts`, `import tool from './${name}.js';\nexport default tool;`);
}

/** One file per format, so that a test process loads one module. `each-hooks` has it all, and declares the public part. */
async function buildRuntime(): Promise<void> {
  const neutral = { platform: 'neutral', target: 'es2022' } as const;
  // In Jest's sandbox each use of a global is a call out of the VM, and these are used for every row.
  const banner = { js: "'use strict';\nconst { Array, Infinity, Map, Object, Set } = globalThis;" };
  await bundle('shared/runtime', 'runtime.js', { format: 'cjs', target: 'es2022', banner });
  await bundle('shared/runtime', 'runtime.mjs', { format: 'esm', ...neutral });
  await bundle('shared/runners/vitest/preload', 'preload.mjs', { format: 'esm', ...neutral });
  write('runtime.vite.mjs', `import './preload.mjs';\nexport * from './runtime.mjs';`);
  write('index.mjs', `export * from './runtime.mjs';`);
  write('index.vite.mjs', `export * from './runtime.vite.mjs';`);
  write(
    'index.js',
    // Name by name, because Node reads a CommonJS module's exports from its text.
    [
      `const runtime = require('./runtime.js');`,
      ...RUNTIME_EXPORTS.map((name) => `exports.${name} = runtime.${name};`),
    ].join('\n'),
  );
  for (const name of ['index', 'runtime']) {
    write(`${name}.d.ts`, `export * from './types/shared/${name}.js';`);
    write(`${name}.d.mts`, `export * from './types/shared/${name}.js';`);
  }
}

/** The script and style of index.html, as constants for reporter/html.ts. */
async function buildPage(): Promise<Constants> {
  async function minified(source: string): Promise<string> {
    const options = { bundle: true, minify: true, target: 'es2022', write: false } as const;
    const { outputFiles } = await build({ entryPoints: [`reporter/page/${source}`], ...options });
    return JSON.stringify(outputFiles[0]?.text);
  }
  return { PAGE_SCRIPT: await minified('main.ts'), PAGE_STYLE: await minified('style.css') };
}

function buildTypes(): void {
  const tsc = require.resolve('typescript/bin/tsc');
  // Without their internal methods, the reporters' types need neither runner installed.
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--stripInternal'], { stdio: 'inherit' });
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  if (!process.argv.includes('--no-types')) buildTypes();
  const define = await buildPage();
  await Promise.all([
    buildRuntime(),
    ...Object.entries(TOOLS).flatMap(([name, sources]) =>
      existing(...sources).map((source) => buildTool(name, source, define)),
    ),
    ...existing('mocha/loader').map((source) => bundle(source, 'mocha-loader.mjs', { format: 'esm' })),
    bundle(existing('reporter/cli/index', 'reporter/cli')[0]!, 'cli.js', {
      format: 'cjs',
      banner: { js: '#!/usr/bin/env node' },
      define,
    }),
  ]);
}

void main();

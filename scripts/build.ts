/** Builds dist/: every entry point as CommonJS and as an ES module, with its types. */
import { build, type BuildOptions } from 'esbuild';
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildRuntime } from './build-runtime.js';

/** Entry points that run in the host's process and have one default export. */
const TOOLS = {
  'babel-plugin': 'babel-plugin/index',
  'vite-plugin': 'vite-plugin/index',
  'ts-jest': 'ts-jest/index',
  'eslint-plugin': 'eslint-plugin/index',
  mocha: 'mocha/index',
  wdio: 'wdio/index',
  'jest-reporter': 'reporter/jest/index',
  'vitest-reporter': 'reporter/vitest/index',
  'mocha-reporter': 'reporter/mocha/index',
};

type Constants = Record<string, string>;

const write = (name: string, text: string): void => writeFileSync(`dist/${name}`, `${text}\n`);

/** An `import` would have Node scan the CommonJS file for its exports, which costs more than to run it. */
const requiring = (file: string): string =>
  `import { createRequire } from 'node:module';\nexport default createRequire(import.meta.url)('${file}');`;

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
  if (name === 'vitest-reporter')
    await bundle(source, `${name}.mjs`, {
      format: 'esm',
      define: { ...define, __filename: 'import.meta.url' },
    });
  else write(`${name}.mjs`, requiring(`./${name}.js`));
  write(`${name}.d.ts`, `import tool from './types/${name}.js';\nexport = tool;`);
  write(`${name}.d.mts`, `import tool from './${name}.js';\nexport default tool;`);
}

/** The script and style of index.html and their hashes, as constants for reporter/output/html.ts. */
async function buildPage(): Promise<Constants> {
  async function constantsFor(name: string, source: string): Promise<Constants> {
    const options = { bundle: true, minify: true, target: 'es2022', write: false } as const;
    const { outputFiles } = await build({ entryPoints: [`reporter/page/${source}`], ...options });
    const { text } = outputFiles[0]!;
    const hash = `sha256-${createHash('sha256').update(text).digest('base64')}`;
    return { [name]: JSON.stringify(text), [`${name}_HASH`]: JSON.stringify(hash) };
  }
  return {
    ...(await constantsFor('PAGE_SCRIPT', 'main.ts')),
    ...(await constantsFor('PAGE_STYLE', 'style.css')),
  };
}

/** The command holds the few parts of zod that it calls. As a dependency, zod would put 8 MB into every project. */
async function buildCli(define: Constants): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: object };
  const licences = ['zod', 'tinyexec'].map(
    (name) =>
      `This file includes parts of ${name}, under this licence:\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
  );
  await bundle('reporter/cli/index', 'cli.js', {
    format: 'cjs',
    packages: 'bundle',
    external: Object.keys(dependencies),
    banner: {
      js: `#!/usr/bin/env node\n/*! ${licences.join('\n')}*/`,
    },
    define,
  });
  // What the WebdriverIO service adds to `mochaOpts.require`.
  write('wdio-setup.js', `require('./wdio.js').joinMocha();`);
  // npm does this only when it first links the command.
  chmodSync('dist/cli.js', 0o755);
}

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  mkdirSync('dist');
  if (!process.argv.includes('--no-types')) {
    const { buildTypes } = await import('./build-types.js');
    await buildTypes({ ...TOOLS, index: 'shared/index', runtime: 'shared/runtime' });
  }
  const define = await buildPage();
  await Promise.all([
    buildRuntime(),
    ...Object.entries(TOOLS).map(([name, source]) => buildTool(name, source, define)),
    bundle('mocha/loader', 'mocha-loader.mjs', { format: 'esm' }),
    bundle('mocha/rewrite', 'mocha-rewrite.js', { format: 'cjs' }),
    buildCli(define),
    bundle('reporter/lines/index', 'row-lines.js', { format: 'cjs' }),
  ]);
}

void main();

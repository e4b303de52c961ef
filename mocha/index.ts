/** For Mocha's `require`: transforms test files as Node loads them, and tells the runtime which Mocha is running. */
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Options, readOptions } from '../analysis/options.js';
import { load, type NextLoad } from './import-hook.js';
import { beforeImport, hookRequire, isMochasLoader, loadedMochas } from './internals.js';
import { SharedSettings } from './settings.js';
import { type Context, declaredFormatOf, isDependency, isScript, transform } from './source.js';

const settings = new SharedSettings();
const context: Context = {
  settings,
  dist: __dirname,
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load the parser at once
  transformer: () => require('../analysis/transform.js'),
};

/**
 * Sets the options for the files that load from now on. Without a call, `loops` and `bareHooks` are on.
 *
 * @example
 * // A file in the "require" of .mocharc.json
 * require('each-hooks/mocha')({ bareHooks: false });
 */
export default function eachHooks(options?: Options): void {
  settings.set(readOptions(options, { loops: true }));
}

const { registerHooks } = Module as { registerHooks?(hooks: object): void };
const MODULE_SYNTAX = /^\s*(?:import\s*[\w{*'"]|export\s)/m;
const DYNAMIC_IMPORT = /\bimport\s*\(/;
let areImportsHooked = false;

/** Not before it is needed, because on Node 20 it starts a thread, through which every import then goes. */
function hookImports(): void {
  if (areImportsHooked) return;
  areImportsHooked = true;
  if (registerHooks) {
    registerHooks({
      load: (url: string, given: never, nextLoad: NextLoad) => load(url, given, nextLoad, context),
    });
  } else Module.register(pathToFileURL(join(__dirname, 'mocha-loader.mjs')), { data: settings.flags });
}

function mayBeModule(file: string | URL): boolean {
  const filename = file instanceof URL ? fileURLToPath(file) : file;
  if (!isAbsolute(filename) || declaredFormatOf(filename) === 'module') return true;
  try {
    return MODULE_SYNTAX.test(readFileSync(filename, 'utf8'));
  } catch {
    // Mocha reports it.
    return false;
  }
}

function beforeRun(code: string, filename: string, format: unknown, parent: string | undefined): void {
  if (isDependency(filename)) return;
  const isModule = typeof format === 'string' ? format.startsWith('module') : MODULE_SYNTAX.test(code);
  if (isModule || DYNAMIC_IMPORT.test(code)) hookImports();
  // No hook of this Node sees the imports of a module that is required. On an error, Mocha tries `import`.
  if (isModule && !registerHooks && isMochasLoader(parent)) {
    throw Object.assign(new Error(`each-hooks: ${filename} has to be imported.`), {
      code: 'ERR_REQUIRE_ESM',
    });
  }
}

function install(): void {
  eachHooks();
  const mochas = loadedMochas();
  const value = mochas.map(({ exports }): unknown => exports);
  Object.defineProperty(globalThis, Symbol.for('each-hooks/mocha'), { value, configurable: true });
  hookRequire({
    wantsSource: (filename) => isScript(filename) && !isDependency(filename),
    transform: (code, filename) => transform(code, filename, context),
    beforeRun,
  });
  const onImport = (file: string | URL): unknown => !areImportsHooked && mayBeModule(file) && hookImports();
  if (!mochas.every((mocha) => beforeImport(mocha, onImport))) hookImports();
}

install();

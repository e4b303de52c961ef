/** Every private part of Node and of Mocha that the transform relies on. */
import type { EventEmitter } from 'node:events';
import Module, { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export interface Compiling {
  code: string;
  filename: string;
  /** Such as `module` or `commonjs-typescript`. Without one, Node goes by the syntax. */
  format: unknown;
  /** The file that requires it. */
  parent: string | undefined;
}

/** Compilers and coverage tools wrap a module's own `_compile`, and so have had their turn before this one. */
export function beforeCompile(change: (compiling: Compiling) => string): void {
  const prototype = Module.prototype as NodeJS.Module & {
    _compile(code: string, filename: string, ...rest: unknown[]): unknown;
  };
  const { _compile } = prototype;
  prototype._compile = function (code, filename, ...rest) {
    const changed = change({ code, filename, format: rest[0], parent: this.parent?.filename });
    return _compile.call(this, changed, filename, ...rest);
  };
}

const loading = Module as unknown as { _load: unknown };
const { _load } = loading;

/** Requires a file of ours past any module mock, such as mockery, that a set-up or test file has left on. */
export function requireUnmocked(path: string): unknown {
  const mocked = loading._load;
  loading._load = _load;
  try {
    return createRequire(path)(path);
  } finally {
    loading._load = mocked;
  }
}

const MOCHA_MAIN = /[\\/]mocha[^\\/]*[\\/]lib[\\/]mocha\.c?js$/;
const MOCHA_LOADER = /[\\/]lib[\\/]nodejs[\\/]esm-utils\.c?js$/;

/** Whether the file is the one from which Mocha loads set-up and test files, with `import` if `require` fails. */
export const isMochasLoader = (filename: string | undefined): boolean => MOCHA_LOADER.test(filename ?? '');

/** The Mocha that is running, which need not be the one that this package would resolve. */
export function loadedMochas(): NodeJS.Module[] {
  const loaded = (): NodeJS.Module[] =>
    Object.keys(require.cache).flatMap((path) => (MOCHA_MAIN.test(path) ? require.cache[path]! : []));
  if (loaded().length > 0) return loaded();
  try {
    createRequire(join(process.cwd(), 'index.js'))('mocha');
  } catch (cause) {
    throw new Error('each-hooks: Mocha was not found. Install it, and name this module in its config.', {
      cause,
    });
  }
  return loaded();
}

type Import = (file: string | URL) => Promise<unknown>;

/** Has Mocha import its files through `around`. False if this Mocha has no place for that. */
export function aroundImport(
  { filename }: NodeJS.Module,
  around: (file: string | URL, load: () => Promise<unknown>) => Promise<unknown>,
): boolean {
  const path = join(dirname(filename), 'nodejs', `esm-utils${filename.slice(filename.lastIndexOf('.'))}`);
  const loader = require.cache[path]?.exports as { doImport?: Import } | undefined;
  const doImport = loader?.doImport;
  if (doImport) loader.doImport = (file) => around(file, () => doImport(file));
  return doImport !== undefined;
}

interface MochaClass {
  prototype: { loadFilesAsync(this: { options: { delay?: boolean } }, ...args: unknown[]): unknown };
  Runner: { prototype: { run(this: EventEmitter, ...args: unknown[]): unknown } };
}

export interface Steps {
  /** The set-up files have loaded, and the test files are about to. */
  loading?(options: { delay?: boolean }): void;
  running(runner: EventEmitter): void;
}

/** A module in `require` is handed neither the instance of Mocha nor its runner. */
export function followSteps({ exports }: NodeJS.Module, steps: Steps): void {
  const { prototype, Runner } = exports as MochaClass;
  const { loadFilesAsync } = prototype;
  prototype.loadFilesAsync = function (...args) {
    steps.loading?.(this.options);
    return loadFilesAsync.apply(this, args);
  };
  const { run } = Runner.prototype;
  Runner.prototype.run = function (...args) {
    steps.running(this);
    return run.apply(this, args);
  };
}

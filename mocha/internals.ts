/** Every private part of Node and of Mocha that the transform relies on. */
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

interface LoadingModule extends NodeJS.Module {
  load(filename: string): void;
  _compile(code: string, filename: string, ...rest: unknown[]): unknown;
}

export interface RequireHook {
  /** Whether the file's text is wanted before any compiler has it. */
  wantsSource(filename: string): boolean;
  transform(code: string, filename: string): string;
  /** Called with the text that Node is about to run. */
  beforeRun(code: string, filename: string, format: unknown, parent: string | undefined): void;
}

/**
 * A hook in `require.extensions` would get a file from tsx with its types gone, since tsx reads the file itself,
 * and would be dropped by a tsx that is loaded later. So the text is changed as it is read, whoever reads it.
 */
export function hookRequire(hook: RequireHook): void {
  const prototype = Module.prototype as LoadingModule;
  const { load } = prototype;
  prototype.load = function (filename) {
    const { readFileSync } = fs;
    let isTransformed = false;
    const stopReading = (): unknown => fs.readFileSync === read && (fs.readFileSync = readFileSync);
    const read = ((path, options) => {
      const text = readFileSync(path, options);
      if (path !== filename || typeof text !== 'string') return text;
      stopReading();
      isTransformed = true;
      return hook.transform(text, filename);
    }) as typeof readFileSync;
    if (hook.wantsSource(filename)) fs.readFileSync = read;

    const own = Object.hasOwn(this, '_compile') ? this._compile : undefined;
    this._compile = function (code, name, ...rest) {
      stopReading();
      hook.beforeRun(code, name, rest[0], this.parent?.filename);
      // Node does not read again what it has read for an `import`.
      return (own ?? prototype._compile).call(
        this,
        isTransformed ? code : hook.transform(code, name),
        name,
        ...rest,
      );
    };
    try {
      load.call(this, filename);
    } finally {
      stopReading();
    }
  };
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

/** Calls `react` before Mocha imports a file. False if this Mocha has no place for that. */
export function beforeImport({ filename }: NodeJS.Module, react: (file: string | URL) => void): boolean {
  const path = join(dirname(filename), 'nodejs', `esm-utils${filename.slice(filename.lastIndexOf('.'))}`);
  const loader = require.cache[path]?.exports as { doImport?(file: string | URL): unknown } | undefined;
  const doImport = loader?.doImport;
  if (doImport) loader.doImport = (file) => (react(file), doImport(file));
  return doImport !== undefined;
}

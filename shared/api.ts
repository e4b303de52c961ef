/** The functions behind the package's exports. */
import { currentFile, SUPPORTED } from './detect.js';
import { flatten } from './extensions/validate.js';
import { isJest } from './jest/circus.js';
import { markedOf } from './marked.js';
import { createRecorder } from './recorder.js';
import { Caller } from './site.js';

/** The version of the calls that the transforms write. */
export const FORMAT = 1;

const NOT_TRANSFORMED = `withArgs needs the parameter names that the each-hooks plugin records, and this call was not transformed. Add one line:
  Babel   plugins: ['each-hooks/babel-plugin']
  SWC     jsc: { experimental: { plugins: [['each-hooks/swc-plugin', {}]] } }
  Vitest  plugins: [eachHooks()], with import eachHooks from 'each-hooks/vite-plugin'
If it is there, check that the transform covers this file, and that withArgs is called by the name it was imported under.`;

export function forFile(format: unknown, caller: () => Caller): object {
  if (format === FORMAT) return createRecorder();
  throw caller().error(
    `this file was transformed by another version of each-hooks (format ${String(format)}, not ${FORMAT}). ` +
      "Clear the runner's cache, or change the plugin's cacheKey option.",
  );
}

export function withArgs(fn: unknown, caller: () => Caller): unknown {
  if (markedOf(fn)) return fn;
  throw caller().error(typeof fn === 'function' ? NOT_TRANSFORMED : 'withArgs takes a function.');
}

export function extend(extension: unknown, caller: Caller): void {
  const extensions = flatten(extension, caller);
  const file = currentFile();
  if (!file) {
    const hint = isJest() ? 'A setup file that calls it goes in setupFilesAfterEnv, not setupFiles. ' : '';
    throw caller.error(
      `extend was called outside a test file. ${hint}The supported runners are ${SUPPORTED}.`,
    );
  }
  if (file.isCollected) {
    throw caller.error(
      'extend was called while tests were running. Call it at the top level or in a describe.',
    );
  }
  file.extensions.add(file.runner.currentScope(), extensions, caller);
}

/** The functions behind the package's exports. */
import { sharedProvider } from '../extensions/shared-by.js';
import { flatten } from '../extensions/validate.js';
import { markedOf } from '../hooks/marked.js';
import { activeAdapter, currentFile, SUPPORTED } from '../runners/index.js';
import type { Provider } from '../types.js';
import type { Caller } from '../util/site.js';
import { hookCalls } from './hooks.js';
import { loopCalls } from './loops.js';
import { Module } from './module.js';
import { expectHooks, tableCalls } from './tables.js';

/** The version of the calls that the transforms write. Output of the earlier one lives on in caches. */
export const FORMAT = 2;

/** Gives a transformed module the functions that it calls. docs/transforms.md lists them. */
export function forFile(format: unknown, flag: unknown, caller: () => Caller): object {
  if (format !== FORMAT && format !== 1 && format !== 3) {
    throw caller().error(
      `this file was transformed by another version of each-hooks (format ${String(format)}, not ${FORMAT}). ` +
        "Clear the runner's cache, or change the plugin's cacheKey option.",
    );
  }
  if (format === 1 || flag) expectHooks();
  activeAdapter()?.onModuleLoad?.();
  const module = new Module();
  const { hookOfFormat1, ...calls } = { ...tableCalls(module), ...hookCalls(module), ...loopCalls(module) };
  return format === 1 ? { ...calls, hook: hookOfFormat1 } : calls;
}

export function withArgs(fn: unknown, caller: () => Caller): unknown {
  if (markedOf(fn)) return fn;
  if (typeof fn !== 'function') throw caller().error('withArgs takes a function.');
  const adapter = activeAdapter();
  throw caller().error(
    'withArgs needs the parameter names that the each-hooks plugin records, and this call was not transformed. ' +
      (adapter
        ? `${adapter.setUpAdvice}\n  - withArgs is not called by the name that it was imported under.`
        : `The supported runners are ${SUPPORTED}.`),
  );
}

export function extend(extension: unknown, caller: Caller): void {
  const extensions = flatten(extension, caller);
  const file = currentFile();
  if (!file) {
    const advice = activeAdapter()?.setUpFileAdvice;
    throw caller.error(
      `extend was called outside a test file. ${advice ? `${advice} ` : ''}The supported runners are ${SUPPORTED}.`,
    );
  }
  if (file.isCollected) {
    throw caller.error(
      'extend was called while tests were running. Call it at the top level or in a describe.',
    );
  }
  expectHooks();
  file.extensions.add(file.runner.currentScope(), extensions, caller);
}

export const sharedBy = (names: unknown, create: unknown, caller: Caller): Provider =>
  sharedProvider(names, create, caller, currentFile()?.isCollected ?? false);

/** The functions behind the package's exports. */
import type * as extensionsPart from '../extensions/part.js';
import type { HookContext } from '../hooks/context.js';
import { markedOf } from '../hooks/marked.js';
import { activeAdapter, collectingFile, currentFile, hooksOf, SUPPORTED } from '../runners/index.js';
import type { Provider } from '../types.js';
import { loadPart } from '../util/realm.js';
import { Caller } from '../util/site.js';
import type { Fn } from '../util/values.js';
import { hookCalls, markedFunctionFor, valueSites } from './hooks.js';
import { loopCalls } from './loops.js';
import { Module } from './module.js';
import { expectHooks, tableCalls } from './tables.js';

/** The version of the calls that the transforms write. Output of the earlier ones lives on in caches. */
const FORMAT = 3;

const extensions = (): typeof extensionsPart => loadPart('extensions');

/** Gives a transformed module the functions that it calls. docs/transforms.md lists them. */
export function forFile(format: number, asks: string | undefined, caller: () => Caller): object {
  if (![1, 2, FORMAT].includes(format)) {
    throw caller().error(
      `this file was transformed by another version of each-hooks (format ${String(format)}, not ${FORMAT}). ` +
        "Clear the runner's cache, or change the plugin's cacheKey option.",
    );
  }
  // Format 2 said only whether there may be a row hook, and format 1 nothing.
  const names = format === 1 || (format === 2 && asks) ? ['*'] : (asks?.split(' ') ?? []);
  if (names.includes('*')) expectHooks();
  activeAdapter()?.onModuleLoad?.();
  const module = new Module(format, names);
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

export function extend(extension: unknown, caller: Caller): { withValues: (fn: unknown) => Fn } {
  const flat = extensions().flatten(extension, caller);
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
  hooksOf(file).needAttempts().extensions.add(file.runner.currentScope(), flat, caller);

  function bring(into?: HookContext): void {
    const collecting = collectingFile();
    (into ?? (collecting && hooksOf(collecting)))?.needAttempts().extensions.bring(flat, caller);
  }

  function withValues(fn: unknown): Fn {
    const { checkedSite, namesSiteOf } = extensions();
    const advice = activeAdapter()!.setUpAdvice;
    const site = checkedSite(fn, valueSites.get(fn as Fn), () => new Caller(withValues), advice);
    bring();
    return markedFunctionFor({ fn: fn as Fn, site, byName: { namesSite: namesSiteOf(site), bring } });
  }
  return { withValues };
}

export const sharedBy = (names: unknown, create: unknown, options: unknown, caller: Caller): Provider =>
  extensions().sharedProvider(names, create, caller, currentFile()?.isCollected ?? false, options);

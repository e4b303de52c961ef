/** The calls that a transform writes around a hook and around the function of `withArgs`. */
import type { HookSource } from '../hooks/hook.js';
import { mark, markedOf, notCalledByRunner } from '../hooks/marked.js';
import { Parameters } from '../hooks/parameters.js';
import type { HookKind } from '../model/task.js';
import { activeAdapter, collectingFile, currentFile, SUPPORTED } from '../runners/index.js';
import type { Callee, Site } from '../util/site.js';
import { mayBeCompared } from '../util/stand-in.js';
import { type Fn, isObject } from '../util/values.js';
import { withLikelyNames } from './likely-names.js';
import type { Module } from './module.js';
import { looksForeign } from './receiver.js';

function markAt(site: Site, fn: Fn): Fn {
  const marked = { fn, site };
  // This also has the adapter listening by the end of collection, to find the function among the tests and hooks.
  const collecting = collectingFile();
  collecting?.markedFunctions.set(marked, collecting.runner.watchTasks());
  function markedFunction(this: unknown, ...args: unknown[]): unknown {
    const file = currentFile();
    if (file?.isCollected) return file.runner.callUnrecorded(marked, this, args);
    if (file) throw notCalledByRunner(site);
    throw site.error(`the function marked at ${site} needs one of the supported runners: ${SUPPORTED}.`);
  }
  const toString = (): string =>
    activeAdapter()?.textOfMarked?.(Parameters.of(site, 0).keys) ?? fn.toString();
  return mark(Object.assign(markedFunction, { toString }), marked);
}

/** Calls no getter. */
const ownValue = (holder: unknown, key: string): unknown =>
  Object.getOwnPropertyDescriptor(Object(holder), key)?.value;

export function hookCalls(module: Module): Record<string, (...args: never[]) => unknown> {
  /** The object whose method is about to be called. */
  let receiver: unknown;
  let isOnTest = false;

  /** Gives what the call gets in place of `fn`. */
  function offer(fn: unknown, site: Site | undefined, assumedKind?: HookKind): unknown {
    const file = currentFile();
    const marked = file?.registeredHooks.isOffering(fn) ? undefined : markedOf(fn);
    const isForeign = site !== undefined && looksForeign(receiver);
    if (!assumedKind) isOnTest = typeof receiver === 'function';
    receiver = undefined;
    if (!file && site && !site.isUnread && !isForeign) module.unsupported.noteHook(site);
    if (!file || file.isCollected) return fn;

    const isCandidate =
      site &&
      typeof fn === 'function' &&
      Parameters.of(site, 0).notNamed(file.runner.ownArguments.names).length > 0;
    let source: HookSource | undefined;
    if (marked) source = { ...marked, isMarked: true, isOnTest };
    else if (isCandidate) source = { fn: fn as Fn, site, isMarked: false, isOnTest };
    const path = file.registeredHooks.open(source, assumedKind);
    if (!path) return fn;
    if (marked && !assumedKind) path.standForMarked(fn as Fn);
    path.isBypassed = !marked && (site!.isUnread || (isForeign && mayBeCompared(fn as Fn)));
    return path.given;
  }

  /** A function that is being watched already earns its warning where it is written. */
  function siteOf(text: string, fn: unknown, callee: Callee): Site {
    const file = currentFile();
    const isWatched = file?.strays.sourceOf(fn) ?? file?.registeredHooks.isOffering(fn);
    return module.siteOf(isWatched ? text : withLikelyNames(text, fn), callee);
  }

  const hookFn = (fn: unknown, text?: string): unknown =>
    offer(fn, text ? siteOf(text, fn, hookFn) : undefined);

  /** Only looks, so that a bare row hook earns its warning. An iterator can be read once, so its items take its place. */
  function hookList(given: Iterable<unknown> | ArrayLike<unknown> | undefined, text: string): unknown {
    const list = isObject(given) && !('length' in given) ? Array.from(given) : given;
    const isBare = (item: unknown): boolean => typeof item === 'function' && !markedOf(item);
    const fn: unknown = Array.prototype.find.call(list ?? [], isBare);
    offer(fn, siteOf(text, fn, hookList));
    return list;
  }

  /** `keys` lead from the argument to a function, through literals of the file's own. */
  function handed(argument: unknown, text: string, ...keys: string[]): unknown {
    const site = module.siteOf(text, handed);
    const result = { argument };
    const path = ['argument', ...keys];
    const key = path.pop()!;
    const holder = Object(path.reduce(ownValue, result)) as object;
    const fn = ownValue(holder, key);
    if (site.isShared) offer(markedOf(fn) ? undefined : fn, site);
    else if (typeof fn === 'function')
      Reflect.set(holder, key, currentFile()?.strays.watch(fn as Fn, site) ?? fn);
    return result.argument;
  }

  /** Format 1 wrote one call, around the function. `record` is the kind, and then the site if there is one. */
  function hookOfFormat1(fn: unknown, record: string): unknown {
    const [kind, text] = record.split(/ (.*)/s) as [string, string?];
    if (!text && !markedOf(fn)) return fn;
    isOnTest = kind.startsWith('test.');
    return offer(
      fn,
      text ? module.siteOf(text, hookOfFormat1) : undefined,
      kind.replace('test.', '') as HookKind,
    );
  }

  /** `fn` is what a wrapper made of the function that was offered. */
  function outer(fn: unknown): unknown {
    const file = collectingFile();
    const marked = markedOf(fn);
    if (!file || !marked || file.registeredHooks.isOffering(fn)) return fn;
    if (file.registeredHooks.isOpen)
      return file.registeredHooks.replace({ ...marked, isMarked: true, isOnTest }).standIn;
    return file.tableCalls.watchCallback(fn as Fn, undefined);
  }

  const marked = (fn: Fn, text: string): Fn => markAt(module.siteOf(text, marked), fn);

  return {
    receiver: (object: unknown) => (receiver = object),
    hook: (result: unknown) => (collectingFile()?.registeredHooks.close(), result),
    hookFn,
    hookList,
    handed,
    hookOfFormat1,
    outer,
    marked,
    values: (fn: unknown) => fn,
  };
}

/** The calls that a transform writes around a hook and around the function of `withArgs` or `withValues`. */
import { mark, type Marked, markedOf, notCalledByRunner } from '../hooks/marked.js';
import type { HookKind } from '../model/task.js';
import { collectingFile, currentFile, hooksOf, SUPPORTED } from '../runners/index.js';
import type { Site } from '../util/site.js';
import { type Fn, isObject } from '../util/values.js';
import { withLikelyNames } from './likely-names.js';
import { isBeyond, type Module } from './module.js';

/** Where each function was given to a call named `withValues`, which may be someone else's. */
export const valueSites = new WeakMap<object, Site>();

export function markedFunctionFor(marked: Marked): Fn {
  const { fn, site } = marked;
  const collecting = collectingFile();
  if (collecting) hooksOf(collecting).addMarked(marked);
  function markedFunction(this: unknown, ...args: unknown[]): unknown {
    const file = currentFile();
    if (file?.isCollected) return hooksOf(file).runner.callMarked(marked, this, args);
    if (file) throw notCalledByRunner(site);
    throw site.error(`the function marked at ${site} needs one of the supported runners: ${SUPPORTED}.`);
  }
  const toString = (): string => {
    const file = currentFile();
    return (file && hooksOf(file).runner.textOfMarked?.(site)) ?? fn.toString();
  };
  return mark(Object.assign(markedFunction, { toString }), marked);
}

/** Whether one of the parameters could be a row name. */
const mayAskForRow = ({ signature }: Site, ownNames: ReadonlySet<string>): boolean =>
  signature?.elements.some((element) => element?.type !== 'name' || isBeyond(ownNames, element.name)) ??
  false;

export function hookCalls(module: Module): Record<string, (...args: never[]) => unknown> {
  /** Gives what the call gets in place of `fn`. */
  function offer(fn: unknown, site: Site | undefined, assumedKind?: HookKind): unknown {
    const callee = module.takeReceiver();
    const current = currentFile();
    const mayBeForeign = site?.isHelper || (isObject(callee?.holder) && callee.holder !== globalThis);
    if (!current && site && !site.isUnread && !mayBeForeign) module.unsupported?.noteHook(site);
    const file = current && collectingFile(current);
    if (!file) return fn;

    markedOf(fn)?.byName?.bring();
    const isCandidate =
      typeof fn === 'function' && site && mayAskForRow(site, file.runner.ownArguments.names);
    const hooks = isCandidate || markedOf(fn) ? hooksOf(file) : file.hooks;
    // Format 2 did not record it. A function that is written in place as an argument has no name.
    const isNamed = module.format === 2 ? Boolean(callee && isCandidate && (fn as Fn).name) : site?.isNamed;
    return hooks ? hooks.registered.open({ fn, site, callee, isNamed, assumedKind }) : fn;
  }

  const hookFn = (fn: unknown, text?: string): unknown =>
    offer(fn, text ? module.siteOf(withLikelyNames(text, fn), hookFn) : undefined);

  /** For `beforeEach(...list)`. An iterator can be read once, so its items take its place. */
  function hookList(given: Iterable<unknown> | ArrayLike<unknown> | undefined, text: string): unknown {
    const list = isObject(given) && !('length' in given) ? Array.from(given) : given;
    const isBare = (item: unknown): boolean => typeof item === 'function' && !markedOf(item);
    const fn: unknown = Array.prototype.find.call(list ?? [], isBare);
    const offered = offer(fn, module.siteOf(withLikelyNames(text, fn), hookList));
    return offered === fn ? list : Array.from(list!, (item) => (item === fn ? offered : item));
  }

  /** Format 1 wrote one call, around the function. `record` is the kind, and then the site if there is one. */
  function hookOfFormat1(fn: unknown, record: string): unknown {
    const [kind, text] = record.split(/ (.*)/s) as [string, string?];
    if (!text && !markedOf(fn)) return fn;
    if (kind.startsWith('test.')) module.receiver = { holder: undefined, isOnTest: true };
    return offer(
      fn,
      text ? module.siteOf(text, hookOfFormat1) : undefined,
      kind.replace('test.', '') as HookKind,
    );
  }

  /** `fn` is what a wrapper made of the function that was offered. */
  function outer(fn: unknown): unknown {
    const file = collectingFile();
    if (!file || !markedOf(fn)) return fn;
    const { registered, callbacks } = hooksOf(file);
    return registered.isOpen ? registered.replace(fn as Fn) : callbacks.watch(fn as Fn, undefined);
  }

  function receiver(holder: unknown, key?: string): unknown {
    module.receiver = {
      holder,
      key,
      isOnTest: typeof holder === 'function' && Object.hasOwn(holder, 'each'),
    };
    return holder;
  }

  const marked = (fn: Fn, text: string): Fn => markedFunctionFor({ fn, site: module.siteOf(text, marked) });

  function values(fn: unknown, text: string): unknown {
    if (typeof fn === 'function') valueSites.set(fn, module.siteOf(text, values));
    return fn;
  }

  return {
    receiver,
    hook: (result: unknown) => (collectingFile()?.hooks?.registered.close(), result),
    hookFn,
    hookList,
    // Only format 2 calls it.
    handed: (argument: unknown) => argument,
    hookOfFormat1,
    outer,
    marked,
    values,
  };
}

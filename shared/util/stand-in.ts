import type { Fn } from './values.js';

export type Action = (self: unknown, args: unknown[]) => unknown;

/**
 * What a runner holds in place of the user's function. Runners and wrappers read a function's length, name, text and
 * kind to decide how to call it, so all of these stay the function's own, unless `textInstead` gives another text.
 */
export function standInFor(fn: Fn, action: Action, textInstead?: () => string | undefined): Fn {
  const toString = (): string => textInstead?.() ?? fn.toString();
  // A runner keeps what it read from a text under a symbol, and a text of ours differs from test to test.
  const isStale = (key: string | symbol): boolean => typeof key === 'symbol' && textInstead?.() !== undefined;
  return new Proxy(fn, {
    apply: (_, self, args: unknown[]) => action(self, args),
    get: (_, key) => (key === 'toString' ? toString : Reflect.get(fn, key)),
    has: (_, key) => !isStale(key) && Reflect.has(fn, key),
    set: (_, key, value) => isStale(key) || Reflect.set(fn, key, value),
  });
}

/**
 * Whether other code may hold the function too, and so could tell a stand-in from it.
 * One that is written in place as an argument has no name.
 */
export const mayBeCompared = (fn: Fn): boolean => fn.name !== '';

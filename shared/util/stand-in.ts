import type { Fn } from './values.js';

export type Action = (self: unknown, args: unknown[]) => unknown;

export interface StandInOptions {
  /** While this is false, a call goes straight to the function and leaves no frame of ours in the stack. */
  isNeeded?(): boolean;
  /** The text to show in place of the function's own. */
  text?(): string | undefined;
}

/**
 * What a runner holds in place of the user's function. Runners and wrappers read a function's length, name, text and
 * kind to decide how to call it, so all of these stay the function's own.
 */
export function standInFor(fn: Fn, action: Action, { isNeeded, text }: StandInOptions = {}): Fn {
  const apply = (_: Fn, self: unknown, args: unknown[]): unknown => action(self, args);
  const toString = (): string => text?.() ?? fn.toString();
  // A runner keeps what it read from a text under a symbol, and a text of ours differs from test to test.
  const isStale = (key: string | symbol): boolean => typeof key === 'symbol' && text?.() !== undefined;
  return new Proxy(fn, {
    // A proxy looks its trap up for each call, and without one it calls the function itself.
    get apply() {
      return (!isNeeded || isNeeded() ? apply : undefined)!;
    },
    get: (_, key) => (key === 'toString' ? toString : Reflect.get(fn, key)),
    has: (_, key) => !isStale(key) && Reflect.has(fn, key),
    set: (_, key, value) => isStale(key) || Reflect.set(fn, key, value),
  });
}

/** Questions about the user's values that hold across realms, since Jest runs tests in one of its own. */

export type Fn = (this: unknown, ...args: unknown[]) => unknown;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Reads no property of the value, which may be a proxy that minds. */
export function isSetOrMap(value: unknown): boolean {
  return [Set, Map].some(({ prototype }) => {
    try {
      return (prototype.has.call(value, undefined), true);
    } catch {
      return false;
    }
  });
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

export const areSameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => Object.is(value, b[index]));

/** For the symbols that runners create without registering them. */
export function globalBySymbol(description: string): unknown {
  const symbol = Object.getOwnPropertySymbols(globalThis).find((own) => own.description === description);
  return symbol && Reflect.get(globalThis, symbol);
}

/** Calls `react` after the next assignment to the property, which then is an ordinary one again. */
export function onceAssigned<Target extends object>(
  target: Target,
  key: keyof Target,
  react: () => void,
): void {
  const current = target[key];
  const flags = { configurable: true, enumerable: true };
  Object.defineProperty(target, key, {
    ...flags,
    get: () => current,
    set(value: unknown) {
      Object.defineProperty(target, key, { ...flags, value, writable: true });
      react();
    },
  });
}

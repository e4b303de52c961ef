/**
 * What every copy of the runtime in one global scope shares. There are copies because each part is a bundle of its
 * own, `resetModules` loads a file again, and a process may load both module formats.
 */

const KEY = Symbol.for('each-hooks/v3');
if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: new Map(), configurable: true });
const shared = Reflect.get(globalThis, KEY) as Map<string, unknown>;

/** Gives what the first caller with this `key` created. */
export function oncePerRealm<Value>(key: string, create: () => Value): Value {
  if (!shared.has(key)) shared.set(key, create());
  return shared.get(key) as Value;
}

type Loader = (name: string) => unknown;

/** Each entry point knows how to get at the parts in its module format. */
export const loadPartsWith = (loader: Loader): void => void oncePerRealm('loader', () => loader);

/** The exports of one of the parts that scripts/build-runtime.ts lists. */
export const loadPart = <Part>(name: string): Part =>
  oncePerRealm(`part ${name}`, () => (shared.get('loader') as Loader)(name) as Part);

/** Tells the runner's hook functions from others of the same name, by their identity. */
import type { Site } from '../util/site.js';
import type { HookRunner } from './runner.js';

/** What a call that may register a hook is made to. */
export interface Callee {
  /** The function, or the object whose method it is. */
  holder: unknown;
  /** The method's name, where the transform recorded it. */
  key?: string | undefined;
  /** Whether it is `test.beforeAll` or the like, which gives a hook that test's fixtures. */
  isOnTest: boolean;
}

export const HOOK_NAMES = ['before', 'after', 'around'].flatMap((when) => [`${when}Each`, `${when}All`]);
const GLOBAL_NAMES = [...HOOK_NAMES, 'before', 'after', 'setup', 'teardown', 'suiteSetup', 'suiteTeardown'];

/** Calls no getter of the user's. A module's exports may be getters, but those do nothing else. */
function methodOf(holder: unknown, key: string): unknown {
  const object = Object(holder) as object;
  const isModule = Object.getOwnPropertyDescriptor(object, Symbol.toStringTag)?.value === 'Module';
  return isModule ? Reflect.get(object, key) : Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** A global counts even if a library has replaced it. */
export function isRunners({ holder, key }: Callee, site: Site | undefined, runner: HookRunner): boolean {
  if (holder === globalThis) return key === undefined || GLOBAL_NAMES.includes(key);
  const methods = (site?.isHelper ? [] : HOOK_NAMES).map((name) => methodOf(holder, name));
  return (key === undefined ? [holder, ...methods] : [methodOf(holder, key)]).some(
    (fn) =>
      typeof fn === 'function' &&
      (GLOBAL_NAMES.some((name) => fn === Reflect.get(globalThis, name)) || runner.exportsHook?.(fn)),
  );
}

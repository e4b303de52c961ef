/** Tells `router.beforeEach(guard)` from `hooks.beforeEach(setUp)` before the call, which is when it matters. */

const HOOK_NAME = /\b(?:before|after|around)(?:Each|All)\b/;
const HOOK_METHODS = ['before', 'after', 'around'].flatMap((when) => [`${when}Each`, `${when}All`]);

/**
 * Whether nothing suggests that the object's hook methods lead to the runner. Such an object is given a declared
 * function as it is, since it may compare it later. If the runner receives it after all, the user is told.
 */
export function looksForeign(receiver: unknown): boolean {
  if (receiver === globalThis || Object(receiver) !== receiver) return false;
  return !HOOK_METHODS.some((name) => {
    const method: unknown = name in (receiver as object) && Reflect.get(receiver as object, name);
    if (typeof method !== 'function') return false;
    const withoutOwnName = Function.prototype.toString.call(method).replace(/^[^(=]*/, '');
    return method === Reflect.get(globalThis, name) || HOOK_NAME.test(withoutOwnName);
  });
}

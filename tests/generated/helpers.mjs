// Copied into each generated project: the wrappers and the look-alikes that users have in their own helper files.

/** What a wrapper does to the arguments on their way to a callback. */
export const CHANGES = {
  prepend: (values) => ['first', ...values],
  append: (values) => [...values, 'last'],
  drop: (values) => values.slice(1),
  reverse: (values) => values.toReversed(),
  gather: (values) => [values],
};

/** What a router or an injector passes to a function that looks like a hook. */
export const OWN_ARGUMENTS = ['own1', 'own2', 'own3', 'own4', 'own5', 'own6'];

// Vitest refuses a rest parameter where it looks for fixtures, so these read `arguments`.
const changing = (change) => (fn) =>
  function () {
    return fn.apply(this, change([...arguments]));
  };

export const keep = changing((values) => values);
export const prepend = changing(CHANGES.prepend);
export const append = changing(CHANGES.append);
export const drop = changing(CHANGES.drop);
export const reverse = changing(CHANGES.reverse);
export const gather = changing(CHANGES.gather);
export const inject = changing(() => OWN_ARGUMENTS);
export const keepLength = (fn) => Object.defineProperty(keep(fn), 'length', { value: fn.length });
export const defer = (fn) =>
  async function () {
    await null;
    return fn.apply(this, arguments);
  };

/** An `each` of the user's own, which puts `wrap` around the callback. */
export const homeMade = (base, wrap) => ({
  each:
    (...table) =>
    (title, ...rest) =>
      base.each(...table)(title, ...rest.slice(0, -1), wrap(rest.at(-1))),
});

/** A library's version of a hook function, which awaits before it calls the hook. */
export const deferring = (register) => (fn) => register(defer(fn));

const guards = [];
const addGuard = (fn) => void guards.push(fn);

/** A router. It has a `beforeEach` and an `afterEach` that are nothing to do with the runner. */
export default { beforeEach: addGuard, afterEach: addGuard };

/** Gives a function that has the router call the guard that it got last. */
export function navigation(log) {
  const guard = guards.pop();
  return () => {
    log(`guard takes ${guard.length}`);
    return guard(...OWN_ARGUMENTS);
  };
}

/** Functions that went through `withArgs`. */
import { oncePerRealm } from '../util/realm.js';
import type { Site } from '../util/site.js';
import type { Fn } from '../util/values.js';

export interface Marked {
  fn: Fn;
  site: Site;
}

const marks = oncePerRealm('marks', () => new WeakMap<object, Marked>());

export const markedOf = (fn: unknown): Marked | undefined =>
  typeof fn === 'function' ? marks.get(fn) : undefined;

export function mark(wrapper: Fn, marked: Marked): Fn {
  marks.set(wrapper, marked);
  return wrapper;
}

export const unmark = (wrapper: Fn): void => void marks.delete(wrapper);

export const notCalledByRunner = (site: Site): Error =>
  site.error(
    `the function marked at ${site} was called by other code than the runner, so there is no telling which ` +
      'test it is for. Pass the result of withArgs straight to a hook, a test or a table.',
  );

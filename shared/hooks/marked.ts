/** Functions that went through `withArgs` or `withValues`. */
import { oncePerRealm } from '../util/realm.js';
import type { Site } from '../util/site.js';
import type { Fn } from '../util/values.js';
import type { HookContext } from './context.js';

export interface Marked {
  fn: Fn;
  site: Site;
  /** Set by `withValues`, whose function gets nothing by position. */
  byName?: {
    /** What a table takes for its callback's site. */
    namesSite: Site;
    /** Puts the extension in force in a file, by default the one that is being collected. */
    bring(file?: HookContext): void;
  };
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
      'test it is for. Pass the result of withArgs or withValues straight to a hook, a test or a table.',
  );

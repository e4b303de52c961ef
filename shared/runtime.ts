/** The entry that transformed code loads. */
import * as own from './calls/api.js';
import type { Extend } from './extend-types.js';
import type { Markable, Marked, WithArgs } from './marked-types.js';
import type { SharedBy } from './types.js';
import { oncePerRealm } from './util/realm.js';
import { Caller } from './util/site.js';

// The first copy of this file serves all later ones.
const api = oncePerRealm('api', () => ({ ...own }));

/** For transformed code only. */
export function forFile(format: number, asks?: string): object {
  return api.forFile(format, asks, () => new Caller(forFile));
}

/**
 * Marks a hook whose parameters are looked up by name, or a test callback whose parameters beyond its row are.
 *
 * @example
 * beforeEach(withArgs((platform: string) => start(platform)));
 * it.each(['ios', 'android'])('starts on %s', (platform) => {});
 */
export const withArgs: WithArgs = (fn: Markable): Marked =>
  api.withArgs(fn, () => new Caller(withArgs)) as Marked;

/**
 * Registers an extension for the file, or for the `describe` that it is called in. It returns `withValues`, which
 * gives hooks and tests the provided values with their types.
 *
 * @example
 * const { withValues } = extend({ name: 'clock', resolve: { now: () => new Date() } });
 * @example
 * extend({ name: 'targets', skip: ({ args }) => args.env === 'prod' && 'not against production' });
 */
export const extend = ((extension: unknown): unknown => api.extend(extension, new Caller(extend))) as Extend;

/**
 * Makes a provider whose value is shared by the tests that agree on the row names `names`.
 *
 * @example
 * extend({ name: 'browsers', resolve: { driver: sharedBy(['browser'], ({ args }) => launch(args.browser)) } });
 */
export const sharedBy = ((names: unknown, create: unknown, options: unknown): unknown =>
  api.sharedBy(names, create, options, new Caller(sharedBy))) as SharedBy;

// Jest's automock replaces functions but keeps collections, which it tells by this tag.
for (const exported of [forFile, withArgs, extend, sharedBy]) {
  Object.defineProperty(exported, Symbol.toStringTag, { value: 'Set' });
}

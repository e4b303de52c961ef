/** The entry that transformed code loads. */
import { recordFile } from '../reporter/capture/index.js';
import * as own from './calls/api.js';
import { listen } from './listener.js';
import type { Extend, Markable, Marked, SharedBy, WithArgs } from './types.js';
import { Caller } from './util/site.js';

listen(recordFile);

// `resetModules` loads this file again, and a process may load both module formats. The first copy serves all.
const KEY = Symbol.for(`each-hooks/v${own.FORMAT}`);
if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: { ...own }, configurable: true });
const api = Reflect.get(globalThis, KEY) as typeof own;

/** For transformed code only. */
export function forFile(format: number, flag?: string): object {
  return api.forFile(format, flag, () => new Caller(forFile));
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
 * Registers an extension for the file, or for the `describe` that it is called in.
 *
 * @example
 * extend({ name: 'targets', skip: ({ args }) => args.env === 'prod' && 'not against production' });
 */
export const extend: Extend = (extension: unknown): void => api.extend(extension, new Caller(extend));

/**
 * Makes a provider whose value is shared by the tests that agree on the row names `names`.
 *
 * @example
 * extend({ name: 'browsers', resolve: { driver: sharedBy(['browser'], ({ args }) => launch(args.browser)) } });
 */
export const sharedBy = ((names: unknown, create: unknown): unknown =>
  api.sharedBy(names, create, new Caller(sharedBy))) as SharedBy;

// Jest's automock replaces functions but keeps collections, which it tells by this tag.
for (const exported of [forFile, withArgs, extend, sharedBy]) {
  Object.defineProperty(exported, Symbol.toStringTag, { value: 'Set' });
}

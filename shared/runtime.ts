/** The entry that transformed code loads. */
import * as own from './api.js';
import { Caller } from './site.js';
import type { Extension, Markable, Marked } from './types.js';

// `resetModules` loads this file again, and a process may load both module formats. The first copy serves all.
const KEY = Symbol.for(`each-hooks/v${own.FORMAT}`);
if (!(KEY in globalThis)) Object.defineProperty(globalThis, KEY, { value: { ...own }, configurable: true });
const api = Reflect.get(globalThis, KEY) as typeof own;

/** For transformed code only. */
export function forFile(format: number): object {
  return api.forFile(format, () => new Caller(forFile));
}

/**
 * Marks a hook whose parameters are looked up by name, or a test callback whose parameters beyond its row are.
 *
 * @example
 * beforeEach(withArgs((platform: string) => start(platform)));
 * it.each(['ios', 'android'])('starts on %s', (platform) => {});
 */
export function withArgs(fn: Markable): Marked {
  return api.withArgs(fn, () => new Caller(withArgs)) as Marked;
}

/**
 * Registers an extension for the file, or for the `describe` that it is called in.
 *
 * @example
 * extend({ name: 'targets', skip: ({ args }) => args.env === 'prod' && 'not against production' });
 */
export function extend(extension: Extension): void {
  api.extend(extension, new Caller(extend));
}

// Jest's automock replaces functions but keeps collections, which it tells by this tag.
for (const exported of [forFile, withArgs, extend]) {
  Object.defineProperty(exported, Symbol.toStringTag, { value: 'Set' });
}

/**
 * Imports Vitest's collector where it is not on a global: before 4.1, and in a browser.
 * Only Vite loads this file, so Jest never meets its top-level `await`.
 */
import { findWorker, fromTestRunner, PRELOADED, readyApi } from './internals.js';

/** A name in a variable, because Vite would fail on the one that this version of Vitest lacks. */
const load = (name: string): Promise<Record<string, never>> =>
  import(/* @vite-ignore */ '__vitest_browser__' in globalThis ? `/@id/${name}` : name);

if (findWorker() && !readyApi()) {
  try {
    const api = fromTestRunner((await load('vitest')).TestRunner) ?? (await load('vitest/suite'));
    Reflect.set(globalThis, PRELOADED, api);
  } catch {
    // Tables still run. The runtime reports it if a hook needs a row.
  }
}

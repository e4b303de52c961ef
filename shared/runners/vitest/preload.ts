/** Imports Vitest's collector where it is not on a global: before 4.1, and in a browser. */
import { findWorker, fromExports, PRELOADED, readyApi } from './internals.js';

export { settingOf } from './internals.js';

/** A name in a variable, because Vite would fail on the one that this version of Vitest lacks. */
const load = (name: string): Promise<Record<string, never>> =>
  import('__vitest_browser__' in globalThis ? `/@id/${name}` : name);

export async function preloadApi(): Promise<void> {
  if (!findWorker() || readyApi()) return;
  try {
    const exports = await load('vitest');
    Reflect.set(globalThis, PRELOADED, fromExports(exports) ?? { ...(await load('vitest/suite')), exports });
  } catch {
    // Tables still run. The runtime reports it if a hook needs a row.
  }
}

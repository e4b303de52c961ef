/** The Vite plugin. */
import { mayNeedEdits } from './edits.js';
import { PACKAGE } from './meaning.js';
import { type Options, readOptions } from './options.js';
import { RUNTIME } from './prelude.js';
import type * as transformer from './vite-transform.js';

/** The part of Vite's `Plugin` that is used, so that these types fit every version of Vite. */
interface VitePlugin {
  name: string;
  apply: 'serve';
  enforce: 'pre';
  config(): { optimizeDeps: { exclude: string[] } };
  buildStart(): void;
  transform(
    this: { warn(message: string): void },
    code: string,
    id: string,
  ): { code: string; map: string } | null;
}

/**
 * Loading Babel takes longer than all else that this plugin does in a short run. Soon after the build starts,
 * Vitest sits waiting for its first worker, and a load at that time holds nobody up.
 */
const PRELOAD_DELAY_MS = 50;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load Babel with the config
const loadTransformer = (): typeof transformer => require('./vite-transform.js');

/**
 * Records the names of tables and hooks for the each-hooks runtime.
 *
 * @example
 * // vitest.config.js
 * export default defineConfig({ plugins: [eachHooks()] });
 */
export default function eachHooks(options?: Options): VitePlugin {
  const { bareHooks } = readOptions(options);
  return {
    name: 'each-hooks',
    // A production build of a file with in-source tests must not import the runtime.
    apply: 'serve',
    // Before the TypeScript strip, which drops the `?` of an optional parameter.
    enforce: 'pre',
    // Vite's scan cannot see the import that is added here, and finding it later would reload a running test.
    config: () => ({ optimizeDeps: { exclude: [PACKAGE, RUNTIME] } }),
    buildStart: () => void setTimeout(loadTransformer, PRELOAD_DELAY_MS).unref(),
    transform(code, id) {
      const file = id.replace(/\?.*/s, '');
      if (!isCandidate(file, code)) return null;
      return loadTransformer().transformFile({
        file,
        code,
        bareHooks,
        warn: (message) => this.warn(message),
      });
    },
  };
}

function isCandidate(file: string, code: string): boolean {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return false;
  return file.includes('/node_modules/') ? /['"]each-hooks['"]/.test(code) : mayNeedEdits(code);
}

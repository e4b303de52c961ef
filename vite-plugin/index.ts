/** The Vite plugin. */
import { mayNeedEdits } from '../analysis/edits.js';
import { type Options, readOptions } from '../analysis/options.js';
import { PACKAGE } from '../analysis/prelude.js';
import { specifierFor } from '../analysis/specifier.js';
import { nameForParser, type Request, rewriteText } from '../analysis/text.js';
import type * as transformer from '../analysis/transform.js';
import { parseNatively } from './native.js';
import { failOnLateErrors, type VitestContext } from './late-errors.js';
import { addToProjects, type TestConfig } from './projects.js';
import { providedSelection } from './selection.js';
import { scriptOf } from './vue.js';

interface Context {
  meta?: object;
  parse(code: string, options?: object): unknown;
  warn(message: string): void;
}

/** The part of Vite's `Plugin` that is used, so that these types fit every version of Vite. */
interface VitePlugin {
  name: string;
  apply: 'serve';
  enforce: 'pre';
  config(config: object): { optimizeDeps: { exclude: string[] } };
  configResolved(config: { plugins: readonly { name: string }[] }): void;
  configureVitest(context: VitestContext): void;
  buildStart(this: Context): void;
  transform(this: Context, code: string, id: string): { code: string; map: string } | null;
}

/**
 * Loading Babel's parser takes longer than all else that this plugin does in a short run. Soon after the build starts,
 * Vitest sits waiting for its first worker, and a load at that time holds nobody up.
 */
const PRELOAD_DELAY_MS = 50;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load the parser with the config
const loadTransformer = (): typeof transformer => require('../analysis/transform.js');

/** Before Vite 8, its parser takes no TypeScript and drops parentheses. */
const hasNativeParser = ({ meta = {} }: Context): boolean => 'rolldownVersion' in meta;

/**
 * Records the names of tables and hooks for the each-hooks runtime.
 *
 * @example
 * // vitest.config.js
 * export default defineConfig({ plugins: [eachHooks()] });
 */
export default function eachHooks(options?: Options): VitePlugin {
  const settings = readOptions(options);
  let isDevServer = false;
  return {
    name: PACKAGE,
    // A production build of a file with in-source tests must not import the runtime.
    apply: 'serve',
    // Before the TypeScript strip, which drops types and the `?` of an optional parameter.
    enforce: 'pre',
    config(config) {
      addToProjects((config as { test?: TestConfig }).test ?? {}, () => eachHooks(options));
      const provide = providedSelection();
      // Vite's scan cannot see the import that is added here, and finding it later would reload a running test.
      return {
        optimizeDeps: { exclude: [PACKAGE, `${PACKAGE}/runtime`] },
        ...(provide && { test: { provide } }),
      };
    },
    configResolved({ plugins }) {
      // The mode and the environment say less: a test can start a dev server, and run in any mode.
      isDevServer = !plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
    },
    configureVitest: failOnLateErrors,
    buildStart() {
      if (!isDevServer && !hasNativeParser(this)) setTimeout(loadTransformer, PRELOAD_DELAY_MS).unref();
    },
    transform(code, id) {
      const filename = id.replace(/\?.*/s, '');
      // With a query, it is one block of a component that has been here whole.
      const isComponent = id.endsWith('.vue');
      if (isDevServer || !(isComponent || /\.[cm]?[jt]sx?$/.test(filename))) return null;
      const isDependency = filename.includes('/node_modules/');
      if (isDependency ? !/['"]each-hooks['"]/.test(code) : !mayNeedEdits(code, settings)) return null;
      const request: Request = {
        code,
        filename,
        settings,
        format: 'module',
        specifier: specifierFor(filename, 'folder'),
        script: isComponent ? scriptOf(code) : undefined,
        // Vite rewrites an import's specifier with no source map, which shifts the columns after it.
        // A component keeps its lines, because its blocks are mapped without this transform.
        addsLine: !isComponent,
        warn: (message) => this.warn(message),
      };
      const program =
        hasNativeParser(this) &&
        parseNatively(this.parse.bind(this), request.script?.code ?? code, nameForParser(request));
      return program ? rewriteText(program, request) : loadTransformer().transformText(request);
    },
  };
}

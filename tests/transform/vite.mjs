import { parseAst, rolldownVersion } from 'vite';
import eachHooks from '../../dist/vite-plugin.mjs';

function failOn(warning) {
  throw new Error(warning);
}

/** What Vite 8 gives a plugin beside `warn`. Without it, the plugin uses Babel's parser. */
export const nativeParser = { meta: { rolldownVersion }, parse: parseAst };

/** Runs the Vite plugin on one file, as Vitest would. */
export const runVite = ({ code, filename, options }, context = {}) =>
  eachHooks(options).transform.call({ warn: failOn, ...context }, code, `/project/${filename}`);

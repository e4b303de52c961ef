/** The import hook for a Node without a sound `registerHooks`, which runs it in a thread of its own. */
import type { LoadFnOutput, LoadHookContext } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformLoaded } from './import-hook.js';
import { Transformer } from './source.js';
import { State } from './state.js';

let state: State;
let transformer: Transformer;
let registration: number;

export function initialize(memory: Uint8Array): void {
  state = new State(memory);
  registration = state.importHooks;
  // This thread cannot see whether Mocha's has turned source maps on.
  transformer = new Transformer(state, dirname(fileURLToPath(import.meta.url)), () => true);
}

export async function load(
  url: string,
  context: LoadHookContext,
  nextLoad: (url: string, context: LoadHookContext) => Promise<LoadFnOutput>,
): Promise<LoadFnOutput> {
  // Node warns when `import` has to tell a file's format by its syntax, but `require`, which Mocha tried first, does not.
  const loaded = await nextLoad(url, url === state.knownModule ? { ...context, format: 'module' } : context);
  return registration === state.importHooks ? transformLoaded(url, loaded, transformer) : loaded;
}

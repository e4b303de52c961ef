/** The entry that only Vite resolves, so that Jest never meets its top-level `await`. */
import { REQUESTS } from '../model/requests.js';
import { adapter } from '../runners/vitest/index.js';
import { preloadApi, settingOf } from '../runners/vitest/preload.js';
import { loadPartsWith } from '../util/realm.js';

/** Written by the build: the `import()` of each part that Vitest may need. */
declare const PARTS: Record<string, () => Promise<unknown>>;

type Loader = (name: string) => unknown;

/** By `import`, which also gives the right `require` where Vitest runs a file in a VM context. */
async function requiring(): Promise<Loader> {
  const builtin = 'node:module';
  const { createRequire } = (await import(builtin)) as typeof import('node:module');
  const load = createRequire(import.meta.url);
  return (name) => load(`./parts/${name}.js`);
}

/** Without `require`, whatever a file may come to need has to be there before it runs. */
async function importing(): Promise<Loader> {
  const names = Object.keys(PARTS).filter((name) => REQUESTS[name]?.some(settingOf) ?? true);
  const parts = await Promise.all(names.map((name) => PARTS[name]!()));
  return (name) => parts[names.indexOf(name)];
}

await preloadApi();
// A browser has it from a server, and a bundler may have moved it away from the parts.
const isInPlace = /^file:.*\/dist\/index\.vite\.mjs(?:$|\?)/.test(import.meta.url);
const load = await (isInPlace ? requiring().catch(importing) : importing());
loadPartsWith((name) => (name === 'vitest' ? { adapter } : load(name)));

export * from '../runtime.js';

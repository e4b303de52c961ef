/** Transforms what `import` loads. */
import { readFileSync } from 'node:fs';
import type { LoadFnOutput, LoadHookContext } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type Context, isDependency, isScript, transform } from './source.js';

type Loaded = LoadFnOutput | Promise<LoadFnOutput>;
export type NextLoad = (url: string, context: LoadHookContext & { source?: string }) => Loaded;

/** For both kinds of Node's hooks: it gives a promise only if `nextLoad` does. */
export function load(url: string, given: LoadHookContext, nextLoad: NextLoad, context: Context): Loaded {
  const filename = url.startsWith('file:') ? fileURLToPath(url) : '';
  // CommonJS goes on to `require`, unless a hook gives its text.
  if (!isScript(filename) || given.conditions?.includes('require')) return nextLoad(url, given);
  const finish = (loaded: LoadFnOutput): LoadFnOutput => {
    const { source } = loaded;
    if (!source) return loaded;
    const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
    const transformed = transform(code, filename, context);
    return transformed === code ? loaded : { ...loaded, source: transformed };
  };

  const isOwnModule = !isDependency(filename) && !given.format?.startsWith('commonjs');
  const code = isOwnModule ? readFileSync(filename, 'utf8') : undefined;
  const source = code && transform(code, filename, context);
  // Node takes a `source` in place of the file, so a hook that strips types gets ours, whichever came first.
  const loaded = nextLoad(url, source === code ? given : { ...given, source });
  if (isOwnModule) return loaded;
  return loaded instanceof Promise ? loaded.then(finish) : finish(loaded);
}

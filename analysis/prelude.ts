/** The line that loads the runtime at the top of a transformed file. */
import type { ModuleFormat, Plan } from './model.js';

export const PACKAGE = 'each-hooks';
/** The version of the calls that a transform writes. */
export const FORMAT = 2;

export function freeName(taken: ReadonlySet<string>, base: string): string {
  let name = base;
  for (let count = 2; taken.has(name); count++) name = base + count;
  return name;
}

export function preludeText(
  { helpers, locals, hasHooks }: Plan,
  format: ModuleFormat,
  specifier: string,
): string {
  const source = JSON.stringify(specifier);
  const pattern = `{ ${helpers.map(([method, name]) => `${method}: ${name}`).join(', ')} }`;
  const call = hasHooks ? `(${FORMAT}, "hooks")` : `(${FORMAT})`;
  return format === 'module'
    ? `import { forFile as ${locals.forFile} } from ${source}; const ${pattern} = ${locals.forFile}${call};`
    : `const ${pattern} = require(${source}).forFile${call};`;
}

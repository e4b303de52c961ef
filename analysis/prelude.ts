/** The line that loads the runtime at the top of a transformed file. */
import type { Plan } from './model.js';

export const PACKAGE = 'each-hooks';
/** The version of the calls that a transform writes. */
export const FORMAT = 3;

export function freeName(taken: ReadonlySet<string>, base: string): string {
  let name = base;
  for (let count = 2; taken.has(name); count++) name = base + count;
  return name;
}

/** The statement that takes the helpers from `forFile`, which is an expression. */
export function preludeFor({ helpers, asks }: Plan, forFile: string): string {
  const pattern = helpers.map(([method, name]) => `${method}: ${name}`).join(', ');
  return `const { ${pattern} } = ${forFile}(${FORMAT}${asks === undefined ? '' : `, ${JSON.stringify(asks)}`});`;
}

export function preludeText(plan: Plan, specifier: string): string {
  const source = JSON.stringify(specifier);
  const { forFile } = plan.locals;
  return plan.format === 'module'
    ? `import { forFile as ${forFile} } from ${source}; ${preludeFor(plan, forFile)}`
    : preludeFor(plan, `require(${source}).forFile`);
}

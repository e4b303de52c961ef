/** A marked test callback. With `withArgs` its row comes by position and the rest by name; with `withValues`, all by name. */
import type { Call } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import type { HookContext } from './context.js';
import { Lookup } from './lookup.js';
import type { Marked } from './marked.js';
import { Parameters } from './parameters.js';

/** After a row, a rest parameter gets what is left of it, as in any callback. */
export const parametersAfterRow = ({ site, byName }: Marked, rowLength: number): Parameters =>
  byName ? Parameters.of(site, 0) : Parameters.of(site, rowLength, rowLength > 0);

/** `call.leading` is the row. */
export function runMarkedCallback(context: HookContext, marked: Marked, test: Node, call: Call): unknown {
  const { fn, site } = marked;
  const subject = { toString: () => `the test callback at ${site}` };
  if (marked.byName && (context.attempts?.extensions.isEmpty ?? true)) {
    throw site.error(
      `${subject} was marked while another test file loaded, so its extension is not in force in this one. ` +
        'Call withValues in this file, or export a function that calls it.',
    );
  }
  const parameters = parametersAfterRow(marked, call.leading.length);
  const lookup = new Lookup(context, test, parameters, call);
  if (lookup.missing) throw site.error(lookup.describeMissing(`${subject}`));
  parameters.assertNamed(site, subject);
  return lookup.call(fn, marked.byName ? [] : call.leading);
}

/** The callback of a `describe` table has a row, but no test to look further names up for. */
export function runMarkedBlock(marked: Marked, self: unknown, row: unknown[]): unknown {
  if (marked.byName)
    throw marked.site.error(
      `withValues at ${marked.site} is for a hook or a test, and not for a describe callback.`,
    );
  const required = parametersAfterRow(marked, row.length).asks.find(({ optional }) => !optional);
  if (!required) return marked.fn.apply(self, row);
  throw marked.site.error(
    `the describe callback at ${marked.site} asks for "${required.name}" beyond its row. ` +
      'Only hooks and tests get parameters by name.',
  );
}

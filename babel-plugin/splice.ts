/**
 * Applies edits to the source text. Nothing is printed anew, so comments, columns and the titles that
 * `vitest list` reads stay exactly as the user wrote them.
 */
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import MagicString from 'magic-string';
import type { Edit, Edits } from './edits.js';
import { FORMAT, freeName, Helpers, RUNTIME } from './prelude.js';
import type { Call } from './syntax.js';

export function splice(code: string, program: NodePath<t.Program>, edits: Edits): MagicString {
  const text = new MagicString(code);
  const helpers = new Helpers(program.scope);

  function surround(start: number, end: number, before: string, after: string): void {
    text.prependRight(start, before);
    text.appendLeft(end, after);
  }

  function spread(node: Call, helper: string): void {
    if (node.type === 'TaggedTemplateExpression') {
      return surround(node.quasi.start!, node.end!, `(...${helper}`, ')');
    }
    const [first, last] = [node.arguments[0], node.arguments.at(-1)];
    if (first && last) surround(first.start!, last.end!, `...${helper}(`, ')');
    else text.prependRight(node.end! - 1, `...${helper}()`);
  }

  function apply(node: t.Node, edit: Edit): void {
    if (edit.type === 'spread') return spread(node as Call, helpers.nameOf(edit.method));
    if (edit.type === 'reuse')
      return surround(node.start!, node.end!, `(${helpers.nameOf('reuse')}(${edit.name.name}), `, ')');
    const extra = edit.extra.map((value) =>
      typeof value === 'string' ? `, ${JSON.stringify(value)}` : `, ${code.slice(value.start!, value.end!)}`,
    );
    // As in `return(it).each`, where a parenthesis was all that ended the keyword.
    const gap = /\w/.test(code.charAt(node.start! - 1)) ? ' ' : '';
    surround(node.start!, node.end!, `${gap}${helpers.nameOf(edit.method)}(`, `${extra.join('')})`);
  }

  const length = (node: t.Node): number => node.end! - node.start!;
  const innermostFirst = [...edits].sort(([a], [b]) => length(a) - length(b));
  for (const [node, nodeEdits] of innermostFirst) for (const edit of nodeEdits) apply(node, edit);

  const forFile = freeName(program.scope, '_forFile');
  const pattern = helpers.used.map(([method, name]) => `${method}: ${name}`).join(', ');
  return text.prependRight(
    program.node.body[0]!.start!,
    `import { forFile as ${forFile} } from "${RUNTIME}"; const { ${pattern} } = ${forFile}(${FORMAT}); `,
  );
}

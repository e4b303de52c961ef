/**
 * Applies edits to the source text. Nothing is printed anew and no line moves, so comments and the titles that
 * `vitest list` reads stay exactly as the user wrote them.
 */
import type * as t from '@babel/types';
import type MagicString from 'magic-string';
import { startOf, UNCOUNTED } from './hints.js';
import type { Edit, Plan } from './model.js';
import { type FunctionNode, unwrap } from './syntax.js';

/** Line separators are escaped too, because they would move the lines after them. */
const quote = (value: string): string =>
  JSON.stringify(value).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);

const objectOf = (names: string[]): string =>
  `{ ${names.map((name) => (name === '__proto__' ? `["${name}"]: ${name}` : name)).join(', ')} }`;

const lengthOf = ({ node }: Edit): number => node.end! - node.start!;

export function splice(text: MagicString, { edits, locals }: Plan): void {
  const code = text.original;

  function insert(start: number, end: number, before: string, after: string): void {
    // As in `return(it).each`, where a parenthesis was all that ended the keyword.
    const gap = /\w/.test(code.charAt(start - 1)) ? ' ' : '';
    text.prependRight(start, gap + before);
    text.appendLeft(end, after);
  }

  const surround = (node: t.Node, before: string, after: string): void =>
    insert(startOf(node), node.end!, before, after);

  function spread({ node, helper }: Edit & { type: 'spread' }): void {
    if (node.type === 'TaggedTemplateExpression')
      return insert(node.quasi.start!, node.end!, `(...${helper}`, ')');
    const [first, last] = [node.arguments[0], node.arguments.at(-1)];
    if (first && last) insert(first.start!, last.end!, `...${helper}(`, ')');
    else text.prependRight(node.end! - 1, `...${helper}()`);
  }

  function startBody({ body }: FunctionNode, statement: string): void {
    if (body.type !== 'BlockStatement') return surround(body, `{ ${statement} return (`, '); }');
    const directive = body.directives.at(-1);
    text.appendLeft(directive?.end ?? body.start! + 1, `${directive ? ';' : ''} ${statement}`);
  }

  /**
   * A hint on the `try` would hide the loop too. It takes the loop's place in the source map instead, so that the two
   * count as one statement, and a hint of the user's covers both.
   */
  function openLoop({ node, helper, site }: Edit & { type: 'loop' }): void {
    const start = node.start!;
    const opening = `{ ${UNCOUNTED} const ${locals.loop} = ${helper}(${quote(site)}); try { `;
    text.update(start, start + 1, opening + code[start]);
    text.appendLeft(node.end!, ` } finally { ${UNCOUNTED} ${locals.loop}.end(); } }`);
  }

  function apply(edit: Edit): void {
    const { loop, item } = locals;
    switch (edit.type) {
      case 'wrap':
        return surround(edit.node, `${edit.helper}(`, `${edit.extra.map((x) => `, ${print(x)}`).join('')})`);
      case 'spread':
        return spread(edit);
      case 'reuse':
        return surround(edit.node, `(${edit.helper}(${print(edit.callee)}), `, ')');
      case 'loop':
        return openLoop(edit);
      case 'next':
        return surround(edit.node, `{ ${UNCOUNTED} ${loop}.next(${objectOf(edit.names)}); `, ' }');
      case 'over':
        return surround(edit.node, `${loop}.over(`, ')');
      case 'bind':
        return startBody(edit.node, `${UNCOUNTED} const ${item} = ${edit.helper}(${objectOf(edit.names)});`);
      case 'await':
        surround(edit.node.argument, `${item}.pause(`, ')');
        return surround(edit.node, `${item}.resume(`, ')');
    }
  }

  /** Prints a variable or a callee again on one line. */
  function print(node: string | t.Node): string {
    if (typeof node === 'string') return quote(node);
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const dot = node.optional ? '?.' : node.computed ? '' : '.';
        return (
          print(node.object) + dot + (node.computed ? `[${print(node.property)}]` : print(node.property))
        );
      }
      default:
        return unwrap(node) === node ? code.slice(node.start!, node.end!) : `(${print(unwrap(node))})`;
    }
  }

  edits.toSorted((a, b) => lengthOf(a) - lengthOf(b)).forEach(apply);
}

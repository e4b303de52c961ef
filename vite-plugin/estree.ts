/**
 * Reads a file with the native parser of Vite 8, and reshapes its ESTree to what the analysis reads. Loading Babel's
 * parser and running it cold would cost a short run more than all the rest of this plugin.
 */
import type * as t from '@babel/types';
import { mayHaveCoverageHint } from '../analysis/hints.js';

export type NativeParse = (code: string, options: object) => unknown;

type Fields = { type: string; start: number; end: number } & Record<string, unknown>;

/** `undefined` leaves the file to Babel's parser. */
export function parseNatively(parse: NativeParse, code: string, filename: string): t.Program | undefined {
  // This tree has no comments.
  if (mayHaveCoverageHint(code)) return undefined;
  const lang = /\.[cm]?ts$/.test(filename) ? 'ts' : filename.endsWith('.tsx') ? 'tsx' : 'jsx';
  let program: Fields;
  try {
    program = parse(code, { lang, preserveParens: true }) as Fields;
  } catch {
    return undefined;
  }
  return reshape(program) as unknown as t.Program;
}

/** Changes the node in place, and gives what stands for it. */
function reshape(node: Fields): Fields {
  for (const key in node) {
    const value = node[key] as Fields | (Fields | null)[] | null;
    if (Array.isArray(value)) node[key] = value.map((item) => item && reshape(item));
    else if (value?.type) node[key] = reshape(value);
  }
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string') node.type = 'StringLiteral';
      else if (typeof node.value === 'number') node.type = 'NumericLiteral';
      break;
    case 'Property':
      node.type = 'ObjectProperty';
      break;
    case 'ChainExpression':
      markChain(node.expression as Fields);
      return node.expression as Fields;
    case 'Program':
    case 'BlockStatement': {
      const statements = node.body as Fields[];
      node.directives = statements.filter(({ directive }) => typeof directive === 'string');
      node.body = statements.slice((node.directives as Fields[]).length);
      node.interpreter = node.hashbang;
      break;
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration': {
      // Decorators can stand before `export`.
      const [first] = ((node.declaration as Fields | null)?.decorators ?? []) as Fields[];
      node.start = Math.min(node.start, first?.start ?? node.start);
    }
  }
  return node;
}

/** Babel gives every link from the first `?.` on a type of its own. Says whether this is such a link. */
function markChain(node: Fields): boolean {
  if (node.type === 'TSNonNullExpression') return markChain(node.expression as Fields);
  if (node.type !== 'CallExpression' && node.type !== 'MemberExpression') return false;
  const isLink = markChain((node.callee ?? node.object) as Fields) || node.optional === true;
  if (isLink) node.type = `Optional${node.type}`;
  return isLink;
}

/** Copies an ESTree into the shapes that the analysis reads, for Vite's native parser and for ESLint. */
import type * as t from '@babel/types';

export type EstreeNode = { type: string } & Record<string, unknown>;

/** The key under which a copy holds the node that it was made from. */
export const ORIGINAL = Symbol('original');

const SKIPPED = new Set(['parent', 'loc', 'range', 'tokens', 'comments']);

/** `isLeftOut` is asked of each function, whose copy then gets an empty body. */
export function fromEstree(root: EstreeNode, isLeftOut?: (fn: EstreeNode) => boolean): t.Program {
  function copy(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(copy);
    const node = value as EstreeNode | null | undefined;
    if (typeof node?.type !== 'string') return value;
    const [start, end] = (node.range ?? [node.start, node.end]) as number[];
    const result: EstreeNode = { type: node.type, start, end, [ORIGINAL]: node };
    if (node.params && isLeftOut?.(node)) result.body = { type: 'BlockStatement', start: end, end, body: [] };
    for (const key in node) {
      const child = node[key];
      if (key in result || SKIPPED.has(key)) continue;
      result[key] = typeof child === 'object' ? copy(child) : child;
    }
    return reshape(result);
  }
  return copy(root) as t.Program;
}

/** Changes the node in place, and gives what stands for it. */
function reshape(node: EstreeNode): EstreeNode {
  switch (node.type) {
    case 'Literal':
      if (typeof node.value === 'string') node.type = 'StringLiteral';
      else if (typeof node.value === 'number') node.type = 'NumericLiteral';
      break;
    case 'Property':
      node.type = 'ObjectProperty';
      break;
    case 'ChainExpression':
      markChain(node.expression as EstreeNode);
      return node.expression as EstreeNode;
    case 'Program':
    case 'BlockStatement': {
      const statements = node.body as EstreeNode[];
      node.directives = statements.filter(({ directive }) => typeof directive === 'string');
      node.body = statements.slice((node.directives as EstreeNode[]).length);
      node.interpreter = node.hashbang;
      break;
    }
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration': {
      // Decorators can stand before `export`.
      const [first] = ((node.declaration as EstreeNode | null)?.decorators ?? []) as t.Node[];
      node.start = Math.min(node.start as number, first?.start ?? Infinity);
    }
  }
  return node;
}

/** Babel gives every link from the first `?.` on a type of its own. Says whether this is such a link. */
function markChain(node: EstreeNode): boolean {
  if (node.type === 'TSNonNullExpression') return markChain(node.expression as EstreeNode);
  if (node.type !== 'CallExpression' && node.type !== 'MemberExpression') return false;
  const isLink = markChain((node.callee ?? node.object) as EstreeNode) || node.optional === true;
  if (isLink) node.type = `Optional${node.type}`;
  return isLink;
}

/** Copies ESLint's tree into the shapes that the analysis reads. That costs less than a second parse, and serves any parser. */
import type * as t from '@babel/types';
import type { Rule, SourceCode } from 'eslint';

const ORIGINAL = Symbol('original');

type Fields = { type: string; [ORIGINAL]?: unknown } & Record<string, unknown>;

/** ESLint's node, for reports, scopes and types. */
export const originalOf = (node: t.Node): Rule.Node =>
  ((node as unknown as Fields)[ORIGINAL] ?? node) as Rule.Node;

export const holds = (outer: t.Node, inner: t.Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

function typeOf({ type, value }: Fields): string {
  if (type === 'Property') return 'ObjectProperty';
  if (type === 'Literal' && typeof value === 'string') return 'StringLiteral';
  return type === 'Literal' && typeof value === 'number' ? 'NumericLiteral' : type;
}

export function copyTree({ ast, visitorKeys }: SourceCode): t.Program {
  function copy(node: Fields | null | undefined): unknown {
    if (!node) return node;
    if (node.type === 'ChainExpression') return copy(node.expression as Fields);
    const [start, end] = node.range as [number, number];
    const result: Fields = { type: typeOf(node), start, end, [ORIGINAL]: node };
    for (const key in node) {
      if (typeof node[key] !== 'object' && !(key in result)) result[key] = node[key];
    }
    if (node.type === 'TemplateElement') result.value = node.value;
    for (const key of visitorKeys[node.type] ?? []) {
      const child = node[key] as Fields | Fields[] | null | undefined;
      result[key] = Array.isArray(child) ? child.map(copy) : copy(child);
    }
    return result;
  }
  return copy(ast as unknown as Fields) as t.Program;
}

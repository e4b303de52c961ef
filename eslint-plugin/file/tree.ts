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

const TEST_OR_HOOK = /^(?:[xf]?(?:it|test)|(?:before|after)(?:Each|All)|withArgs)$/;
const MODIFIER = /^(?:only|skip|concurrent|each|for)$/;

function isPlainlyTestOrHook(callee: Fields): boolean {
  switch (callee.type) {
    case 'Identifier':
      return TEST_OR_HOOK.test(callee.name as string);
    case 'MemberExpression':
      return (
        MODIFIER.test(String((callee.property as Fields).name)) &&
        isPlainlyTestOrHook(callee.object as Fields)
      );
    case 'CallExpression':
    case 'TaggedTemplateExpression':
      return isPlainlyTestOrHook((callee.callee ?? callee.tag) as Fields);
    default:
      return false;
  }
}

function isBodyOfTestOrHook(fn: Fields): boolean {
  const call = fn.parent as Fields;
  return call.type === 'CallExpression' && isPlainlyTestOrHook(call.callee as Fields);
}

/** The outline leaves the bodies of tests and hooks empty. They are most of a file, and declare nothing. */
export function copyTree({ ast, visitorKeys }: SourceCode, extent: 'outline' | 'whole'): t.Program {
  function copy(node: Fields | null | undefined): unknown {
    if (!node) return node;
    const { type } = node;
    if (type === 'ChainExpression') return copy(node.expression as Fields);
    const [start, end] = node.range as [number, number];
    // Most nodes are these, and spelling them out is several times faster than searching their fields.
    if (type === 'Literal') return { type: typeOf(node), start, end, [ORIGINAL]: node, value: node.value };
    if (type === 'Identifier' && !node.typeAnnotation && !node.optional) {
      return { type, start, end, [ORIGINAL]: node, name: node.name };
    }
    const result: Fields = { type: typeOf(node), start, end, [ORIGINAL]: node };
    for (const key in node) {
      if (typeof node[key] !== 'object' && !(key in result)) result[key] = node[key];
    }
    if (type === 'TemplateElement') result.value = node.value;
    const isEmptied = extent === 'outline' && type.endsWith('FunctionExpression') && isBodyOfTestOrHook(node);
    for (const key of visitorKeys[type] ?? []) {
      const child = node[key] as Fields | Fields[] | null | undefined;
      if (isEmptied && key === 'body') result.body = { type: 'BlockStatement', start: end, end, body: [] };
      else result[key] = Array.isArray(child) ? child.map(copy) : copy(child);
    }
    return result;
  }
  return copy(ast as unknown as Fields) as t.Program;
}

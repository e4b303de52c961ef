/** The children of a bare node, in any version of Babel and with any syntax plugin. */
import type * as t from '@babel/types';

type Visit<Context> = (child: t.Node, context: Context, key: string, index?: number) => void;

/** Fields that hold an object but no code that runs. */
const SKIPPED = new Set([
  ...['loc', 'range', 'extra', 'leadingComments', 'trailingComments', 'innerComments'],
  ...['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType', 'superTypeParameters'],
]);

/** True of most nodes. A name has children only as a parameter with decorators. */
export function isLeaf(node: t.Node): boolean {
  const { type } = node;
  if (type === 'Identifier') return !node.decorators;
  return type === 'StringLiteral' || type === 'NumericLiteral';
}

export function forEachChild<Context>(node: t.Node, visit: Visit<Context>, context: Context): void {
  // The nodes that tests are made of are spelled out, which is several times faster than searching their fields.
  switch (node.type) {
    case 'CallExpression':
      visit(node.callee, context, 'callee');
      return visitList(node.arguments, visit, context, 'arguments');
    case 'MemberExpression':
      visit(node.object, context, 'object');
      return visit(node.property, context, 'property');
    case 'ExpressionStatement':
      return visit(node.expression, context, 'expression');
    case 'AwaitExpression':
      return visit(node.argument, context, 'argument');
    case 'BlockStatement':
      return visitList(node.body, visit, context, 'body');
    case 'ArrowFunctionExpression':
      visitList(node.params, visit, context, 'params');
      return visit(node.body, context, 'body');
    case 'ArrayExpression':
      return visitList(node.elements, visit, context, 'elements');
    case 'ObjectExpression':
    case 'ObjectPattern':
      return visitList(node.properties, visit, context, 'properties');
    case 'ObjectProperty':
      visit(node.key, context, 'key');
      return visit(node.value, context, 'value');
    case 'TemplateLiteral':
      return visitList(node.expressions, visit, context, 'expressions');
    case 'VariableDeclaration':
      return visitList(node.declarations, visit, context, 'declarations');
  }
  for (const key of Object.keys(node)) {
    const value = node[key as keyof t.Node] as t.Node | t.Node[] | null;
    if (typeof value !== 'object' || value === null || SKIPPED.has(key)) continue;
    if (Array.isArray(value)) visitList(value, visit, context, key);
    else if (value.type) visit(value, context, key);
  }
}

function visitList<Context>(
  list: (t.Node | null)[],
  visit: Visit<Context>,
  context: Context,
  key: string,
): void {
  for (let at = 0; at < list.length; at++) if (list[at]?.type) visit(list[at]!, context, key, at);
}

/** Generated code can nest deeper than the stack allows. Such a file is left as it is. */
export const isTooDeep = (error: unknown): boolean => error instanceof RangeError;

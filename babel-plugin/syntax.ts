/** Small questions about single nodes. */
import type * as t from '@babel/types';

export type Call = t.CallExpression | t.TaggedTemplateExpression;
export type FunctionNode = t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration;

/** The expression inside parentheses and type-only wrappers. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export const calleeOf = (call: Call): t.Node => (call.type === 'CallExpression' ? call.callee : call.tag);

/** The value of a string literal, or of a template literal without substitutions. */
export function stringValue(node: t.Node | undefined): string | undefined {
  const literal = node && unwrap(node);
  if (literal?.type === 'StringLiteral') return literal.value;
  const isPlainTemplate = literal?.type === 'TemplateLiteral' && literal.expressions.length === 0;
  return isPlainTemplate ? literal.quasis[0]?.value.cooked : undefined;
}

/** The name of a member or of a pattern's key, unless only running the code can tell. */
export function keyName(key: t.Node, computed: boolean): string | undefined {
  if (!computed && key.type === 'Identifier') return key.name;
  const literal = unwrap(key);
  return literal.type === 'NumericLiteral' ? String(literal.value) : stringValue(literal);
}

export function lastName(node: t.Node): string | undefined {
  if (node.type === 'MemberExpression') return keyName(node.property, node.computed);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The parameters that get arguments: TypeScript's `this` does not. */
export function parametersOf(fn: FunctionNode): t.Node[] {
  const { params } = awaitedIn(fn) ?? fn;
  return params.filter((parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this');
}

/**
 * Below ES2017, TypeScript moves the patterns and defaults of an async function to a generator inside it:
 * `(_a) => __awaiter(void 0, [_a], void 0, function* ({ a }) {})`. That is what ts-jest hands over.
 */
function awaitedIn({ body }: FunctionNode): FunctionNode | undefined {
  const only =
    body.type === 'BlockStatement' && body.body.length === 1 && !body.directives?.length && body.body[0]!;
  const result = only && only.type === 'ReturnStatement' && only.argument ? only.argument : body;
  const call = unwrap(result);
  if (call.type !== 'CallExpression' || lastName(unwrap(call.callee)) !== '__awaiter') return undefined;
  const inner = call.arguments[3];
  return inner?.type === 'FunctionExpression' && inner.generator && inner.params.length > 0
    ? inner
    : undefined;
}

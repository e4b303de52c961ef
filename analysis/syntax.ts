/** Small questions about single nodes. */
import type * as t from '@babel/types';

export type Call = t.CallExpression | t.OptionalCallExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type LoopStatement = t.ForOfStatement | t.ForInStatement | t.ForStatement;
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

export const isCall = (node: t.Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

export const isMember = (node: t.Node): node is Member =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

/** The `a.b` of `a.b.c` and of `a.b(c)`. */
export function linkBefore(node: t.Node): t.Node | undefined {
  if (node.type === 'TaggedTemplateExpression') return unwrap(node.tag);
  return isMember(node) ? unwrap(node.object) : isCall(node) ? unwrap(node.callee) : undefined;
}

/** What `a.b(c).d` is made of, from the whole to `a`. */
export function chainOf(expression: t.Node): t.Node[] {
  const chain: t.Node[] = [];
  for (let node: t.Node | undefined = unwrap(expression); node; node = linkBefore(node)) chain.push(node);
  return chain;
}

/** A link of an optional chain, which a call around it would cut off from the links after it. */
export function isChainLink(node: t.Node): boolean {
  if (node.type === 'TSNonNullExpression') return isChainLink(node.expression);
  return node.type === 'OptionalCallExpression' || node.type === 'OptionalMemberExpression';
}

/** The `x` of `x.method(…)`, if a call can be put around it. */
export function receiverOf(call: Call): t.Node | undefined {
  const callee = unwrap(call.callee);
  return isMember(callee) && callee.object.type !== 'Super' && !isChainLink(callee.object)
    ? callee.object
    : undefined;
}

export function isInlineFunction(node: t.Node): boolean {
  const { type } = unwrap(node);
  return type === 'ArrowFunctionExpression' || type === 'FunctionExpression';
}

/** A variable, or a member of one. */
export function isPath(node: t.Node): node is t.Identifier | Member {
  return node.type === 'Identifier' || (isMember(node) && unwrap(node.object).type === 'Identifier');
}

export function isText(node: t.Node): boolean {
  const { type } = unwrap(node);
  return type === 'StringLiteral' || type === 'TemplateLiteral';
}

/** The arguments before the first spread: only they have a known place. */
export function argumentsOf(call: Call): t.Node[] {
  const spreadAt = call.arguments.findIndex(({ type }) => type === 'SpreadElement');
  return spreadAt < 0 ? call.arguments : call.arguments.slice(0, spreadAt);
}

export function onlyArgumentOf(call: Call): t.Node | undefined {
  return call.arguments.length === 1 ? argumentsOf(call)[0] : undefined;
}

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
  if (isMember(node)) return keyName(node.property, node.computed);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The patterns directly inside a pattern. */
function partsOf(node: t.Node): t.Node[] {
  switch (node.type) {
    case 'AssignmentPattern':
      return [node.left];
    case 'RestElement':
      return [node.argument];
    case 'TSParameterProperty':
      return [node.parameter];
    case 'ArrayPattern':
      return node.elements.filter((element) => element !== null);
    case 'ObjectPattern':
      return node.properties;
    default:
      return node.type === 'ObjectProperty' ? [node.value] : [];
  }
}

/** The names that a pattern binds or assigns, in source order. */
export function namesIn(pattern: t.Node): string[] {
  const node = unwrap(pattern);
  return node.type === 'Identifier' ? [node.name] : partsOf(node).flatMap(namesIn);
}

export const withoutDefault = (pattern: t.Node): t.Node =>
  pattern.type === 'AssignmentPattern' ? pattern.left : pattern;

export const hasDefault = (node: t.Node): boolean =>
  node.type === 'AssignmentPattern' || partsOf(node).some(hasDefault);

/** The keys of an object pattern or an object literal. Anything else has none. */
export function keysOf(node: t.Node): string[] {
  if (node.type !== 'ObjectPattern' && node.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((item) => ('key' in item ? (keyName(item.key, item.computed) ?? []) : []));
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

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

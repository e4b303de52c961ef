/** Applies edits to the syntax tree. */
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { type Place, replaceAt } from './calls.js';
import type { Edit, Edits } from './edits.js';
import { FORMAT, freeName, Helpers, RUNTIME } from './prelude.js';
import type { Call } from './syntax.js';

/** The host's own `@babel/types`, which may be another major version than ours. */
type Types = typeof t;

export function rewrite(
  types: Types,
  program: NodePath<t.Program>,
  calls: Place<Call>[],
  edits: Edits,
  asModule: boolean,
): void {
  const helpers = new Helpers(program.scope);

  // Plain objects: the builders' validation would cost more than all the rest of this plugin.
  const method = (text: string): t.Identifier => ({ type: 'Identifier', name: helpers.nameOf(text) });
  const call = (callee: t.Expression, args: t.Node[], loc?: t.SourceLocation | null): t.CallExpression =>
    ({ type: 'CallExpression', callee, arguments: args, loc }) as t.CallExpression;
  const argument = (value: string | t.Expression): t.Expression =>
    typeof value === 'string'
      ? { type: 'StringLiteral', value }
      : types.removeComments(types.cloneNode(value, true, true));

  function spread(node: Call, text: string): t.CallExpression {
    if (node.type === 'CallExpression') {
      node.arguments = [types.spreadElement(call(method(text), node.arguments))];
      return node;
    }
    const { tag, quasi, loc } = node;
    // A stack shows a tagged template at its backtick and a call at its name, so the name takes that place.
    (tag.type === 'MemberExpression' ? tag.property : tag).loc = quasi.loc;
    const template = types.taggedTemplateExpression(method(text), quasi);
    return types.inheritsComments(call(tag, [types.spreadElement(template)], loc), node);
  }

  function apply(node: t.Node, edit: Edit): t.Node {
    if (edit.type === 'spread') return spread(node as Call, edit.method);
    if (edit.type === 'wrap') return call(method(edit.method), [node, ...edit.extra.map(argument)], node.loc);
    return types.sequenceExpression([call(method('reuse'), [argument(edit.name)]), node as t.Expression]);
  }

  function edited<Node extends t.Node>(node: Node): Node {
    const pending = edits.get(node);
    if (!pending) return node;
    edits.delete(node);
    return pending.reduce<t.Node>(apply, node) as Node;
  }

  // Every edit is of a call, a callee or an argument, so the rest of the tree needs no second walk.
  for (const place of calls.toReversed()) {
    const { node } = place;
    if (node.type === 'CallExpression') {
      node.callee = edited(node.callee);
      node.arguments.forEach((value, index, values) => (values[index] = edited(value)));
    }
    if (edits.has(node)) replaceAt(place, edited(node));
  }
  addPrelude(types, program, helpers, asModule);
}

function addPrelude(types: Types, program: NodePath<t.Program>, helpers: Helpers, asModule: boolean): void {
  const { identifier, callExpression } = types;
  const source = types.stringLiteral(RUNTIME);
  const imported = freeName(program.scope, '_forFile');
  const forFile = asModule
    ? identifier(imported)
    : types.memberExpression(callExpression(identifier('require'), [source]), identifier('forFile'));
  const pattern = types.objectPattern(
    helpers.used.map(([method, name]) => types.objectProperty(identifier(method), identifier(name))),
  );
  const statements: t.Statement[] = [
    types.variableDeclaration('const', [
      types.variableDeclarator(pattern, callExpression(forFile, [types.numericLiteral(FORMAT)])),
    ]),
  ];
  if (asModule) {
    const specifier = types.importSpecifier(identifier(imported), identifier('forFile'));
    statements.unshift(types.importDeclaration([specifier], source));
  }

  const paths = program.unshiftContainer('body', statements);
  for (const path of paths) program.scope.registerDeclaration(path);
  // The TypeScript preset drops an import that has no reference on record.
  if (asModule)
    program.scope.getBinding(imported)?.reference(paths[1]!.get('declarations.0.init.callee') as NodePath);
}

/** Adds the statements that load the runtime. */
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Plan } from '../analysis/model.js';
import { FORMAT } from '../analysis/prelude.js';
import type { Types } from './rewrite.js';

export function addPrelude(
  types: Types,
  program: NodePath<t.Program>,
  { helpers, locals, asks, format }: Plan,
  specifier: string,
): void {
  const { identifier, callExpression, stringLiteral } = types;
  const source = stringLiteral(specifier);
  const forFile =
    format === 'module'
      ? identifier(locals.forFile)
      : types.memberExpression(callExpression(identifier('require'), [source]), identifier('forFile'));
  const pattern = types.objectPattern(
    helpers.map(([method, name]) => types.objectProperty(identifier(method), identifier(name))),
  );
  const args = [types.numericLiteral(FORMAT), ...(asks === undefined ? [] : [stringLiteral(asks)])];
  const statements: t.Statement[] = [
    types.variableDeclaration('const', [types.variableDeclarator(pattern, callExpression(forFile, args))]),
  ];
  if (format === 'module') {
    const imported = types.importSpecifier(identifier(locals.forFile), identifier('forFile'));
    statements.unshift(types.importDeclaration([imported], source));
  }

  const paths = program.unshiftContainer('body', statements);
  for (const path of paths) program.scope.registerDeclaration(path);
  // The TypeScript preset drops an import that has no reference on record.
  program.scope
    .getBinding(locals.forFile)
    ?.reference(paths[1]!.get('declarations.0.init.callee') as NodePath);
}

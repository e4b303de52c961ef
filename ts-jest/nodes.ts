/** Small builders of TypeScript nodes. */
import type * as ts from 'typescript';
import { UNCOUNTED } from '../analysis/hints.js';

/** Jest instruments what TypeScript has printed, and would count an added statement as the user's. */
export function uncounted(
  { addSyntheticLeadingComment, SyntaxKind }: typeof ts,
  statement: ts.Statement,
): ts.Statement {
  return addSyntheticLeadingComment(statement, SyntaxKind.MultiLineCommentTrivia, UNCOUNTED.slice(2, -2));
}

export function constant(
  { factory, NodeFlags }: typeof ts,
  name: ts.BindingName,
  value: ts.Expression,
): ts.Statement {
  const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
  return factory.createVariableStatement(
    undefined,
    factory.createVariableDeclarationList([declaration], NodeFlags.Const),
  );
}

/** On one line, because more indentation would change the text of the functions inside, which titles can show. */
export function flatBlock(
  { factory, setEmitFlags, EmitFlags }: typeof ts,
  statements: ts.Statement[],
): ts.Block {
  return setEmitFlags(factory.createBlock(statements), EmitFlags.SingleLine);
}

export function afterDirectives(
  { factory, isExpressionStatement, isStringLiteral, setTextRange }: typeof ts,
  statements: ts.NodeArray<ts.Statement>,
  added: ts.Statement[],
): ts.NodeArray<ts.Statement> {
  const isCode = (statement: ts.Statement): boolean =>
    !isExpressionStatement(statement) || !isStringLiteral(statement.expression);
  const at = statements.some(isCode) ? statements.findIndex(isCode) : statements.length;
  return setTextRange(factory.createNodeArray(statements.toSpliced(at, 0, ...added)), statements);
}

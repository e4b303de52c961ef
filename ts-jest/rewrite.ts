/**
 * Applies edits to TypeScript's tree. The analysis has a tree of its own, so nodes are matched by their place in the
 * text. All others stay the very nodes that were checked: decorator metadata, import elision and source maps need that.
 */
import type * as t from '@babel/types';
import type * as ts from 'typescript';
import type { Edit, Plan } from '../analysis/model.js';
import { groupBy } from '../analysis/syntax.js';
import { Editor } from './editor.js';

export function rewrite(
  typescript: typeof ts,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  plan: Plan,
  errorAt: (node: t.Node, message: string) => Error,
): ts.SourceFile {
  const pending = new Set(plan.edits);
  const editsByEnd = groupBy(plan.edits, ({ node }) => node.end);

  const parsed = typescript.getOriginalNode(file, typescript.isSourceFile);
  const editor = new Editor(typescript, parsed, plan.locals, context.getCompilerOptions());

  // Without its semicolon, a statement has the same place as its expression.
  const isFor = (original: ts.Node, { type, node }: Edit): boolean =>
    original.getStart(parsed) === node.start &&
    (type === 'loop' || type === 'next'
      ? typescript.isStatement(original)
      : typescript.isExpression(original));

  function visit(node: ts.Node): ts.Node {
    let result = typescript.visitEachChild(node, visit, context);
    // A transformer that ran earlier, such as ts-jest's hoisting, may have put another node in its place.
    const original = typescript.getOriginalNode(node);
    for (const edit of editsByEnd.get(original.end) ?? []) {
      if (isFor(original, edit) && pending.delete(edit)) result = editor.apply(edit, result, original);
    }
    return result;
  }

  const edited = typescript.visitEachChild(file, visit, context);
  for (const { node } of pending) {
    throw errorAt(
      node,
      'each-hooks: another transformer has replaced this code, so it cannot be recorded. ' +
        'Put each-hooks/ts-jest first in astTransformers.before.',
    );
  }
  return edited;
}

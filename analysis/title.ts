/**
 * Records a table's title. The title argument itself is never wrapped, because `vitest list` and editors
 * read it from the transformed code.
 */
import type * as t from '@babel/types';
import { stringValue, unwrap } from './syntax.js';

/** The title's value, or an expression that is safe to evaluate again, or else its source text. */
export function recordedTitle(title: t.Node, code: string): string | t.Expression {
  const node = unwrap(title);
  return stringValue(node) === undefined && isRepeatable(node)
    ? (node as t.Expression)
    : titleText(node, code);
}

/** The title's value, or else its source text, which is the same in every iteration of a loop. */
export function titleText(title: t.Node, code: string): string {
  const node = unwrap(title);
  const value = stringValue(node);
  if (value !== undefined) return value;
  const quote = node.type === 'TemplateLiteral' ? 1 : 0;
  return code.slice((node.start ?? 0) + quote, (node.end ?? 1) - quote).replace(/\r\n/g, '\n');
}

/** Members are not: reading one twice would call a row's getter twice. */
function isRepeatable(expression: t.Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
    case 'StringLiteral':
    case 'NumericLiteral':
      return true;
    case 'TemplateLiteral':
      return node.expressions.every(isRepeatable);
    case 'BinaryExpression':
      return node.operator === '+' && isRepeatable(node.left) && isRepeatable(node.right);
    default:
      return false;
  }
}

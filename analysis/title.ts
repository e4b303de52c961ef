/** Reads a title from the source. The argument itself is never wrapped, because `vitest list` and editors read it. */
import type * as t from '@babel/types';
import { stringValue, unwrap } from './syntax.js';

/** The title's value, or else its source text. Evaluating it again could call a getter or a `toString` twice. */
export function titleOf(title: t.Node, code: string): { text: string; isComputed: boolean } {
  const node = unwrap(title);
  const value = node.type === 'NumericLiteral' ? String(node.value) : constantOf(node);
  if (value !== undefined) return { text: value, isComputed: false };
  const quote = node.type === 'TemplateLiteral' ? 1 : 0;
  const text = code.slice((node.start ?? 0) + quote, (node.end ?? 1) - quote).replace(/\r\n/g, '\n');
  return { text, isComputed: true };
}

function constantOf(expression: t.Node): string | undefined {
  const node = unwrap(expression);
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return stringValue(node);
  const [left, right] = [constantOf(node.left), constantOf(node.right)];
  return left === undefined || right === undefined ? undefined : left + right;
}

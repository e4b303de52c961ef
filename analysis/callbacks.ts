/** Finds the function inside wrappers such as `fakeAsync(...)`. */
import type * as t from '@babel/types';
import type { Scope } from './bindings.js';
import type { Meanings } from './meaning.js';
import type { Callback } from './model.js';
import { type Call, type FunctionNode, onlyArgumentOf, unwrap } from './syntax.js';

/** `wrappedBy` gives the argument that a call wraps, if it is a wrapper. */
export function callbackIn(
  argument: t.Node,
  scope: Scope,
  meanings: Meanings,
  wrappedBy: (call: Call) => t.Node | undefined,
): Callback {
  for (let inner = argument; ;) {
    const node = unwrap(inner);
    if (meanings.markerOf(node, scope)) {
      return { argument, inner, fn: markedBy(node as Call, scope, meanings), isMarked: true };
    }
    const wrapped = node.type === 'CallExpression' ? wrappedBy(node) : undefined;
    if (!wrapped) return { argument, inner, fn: meanings.of(inner, scope).fn, isMarked: false };
    inner = wrapped;
  }
}

export function markedBy(marker: Call, scope: Scope, meanings: Meanings): FunctionNode | undefined {
  const argument = onlyArgumentOf(marker);
  return argument && meanings.of(argument, scope).fn;
}

/** The lines that load the runtime at the top of a transformed file. */
import type { Scope } from '@babel/traverse';
import type * as t from '@babel/types';
import { stringValue, unwrap } from './syntax.js';

export const RUNTIME = 'each-hooks/runtime';
/** The version of the calls that a transform writes. The runtime refuses any other. */
export const FORMAT = 1;

export function freeName(scope: Scope, base: string): string {
  let name = base;
  for (let count = 2; scope.hasReference(name) || scope.hasGlobal(name); count++) name = base + count;
  return name;
}

/** Also true for output that was since compiled to CommonJS. */
export function isTransformed(program: t.Program): boolean {
  return program.body.some((statement) =>
    statement.type === 'VariableDeclaration'
      ? statement.declarations.some(({ init }) => requiresRuntime(init))
      : statement.type === 'ImportDeclaration' && statement.source.value === RUNTIME,
  );
}

function requiresRuntime(expression: t.Node | null | undefined): boolean {
  const node = expression && unwrap(expression);
  if (node?.type === 'MemberExpression') return requiresRuntime(node.object);
  if (node?.type !== 'CallExpression') return false;
  return stringValue(node.arguments[0]) === RUNTIME || requiresRuntime(node.callee);
}

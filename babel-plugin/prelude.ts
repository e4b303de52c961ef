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

/**
 * The variables that hold the runtime's functions. `runtime.table` would be three nodes where `_table` is one,
 * and the nodes that other plugins then have to visit are most of what this plugin costs.
 */
export class Helpers {
  private readonly names = new Map<string, string>();

  constructor(private readonly scope: Scope) {}

  nameOf(method: string): string {
    if (!this.names.has(method)) this.names.set(method, freeName(this.scope, `_${method}`));
    return this.names.get(method)!;
  }

  /** Sorted, because each transform meets them in another order. */
  get used(): [method: string, name: string][] {
    return [...this.names].sort(([a], [b]) => (a < b ? -1 : 1));
  }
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

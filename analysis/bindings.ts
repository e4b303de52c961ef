/** Scopes, and what each variable is given. It is all the scope analysis that finding tables and hooks needs. */
import type * as t from '@babel/types';
import { keyName, namesIn, unwrap } from './syntax.js';

/** An expression or a module, and the keys that lead from it to a variable. */
export type Value = { keys: string[] } & ({ node: t.Node; scope: Scope } | { module: string });

export interface Binding {
  /** One for each declaration or assignment; `undefined` where only running the code can tell. */
  values: (Value | undefined)[];
  isAssigned: boolean;
  isParameter: boolean;
}

export class Scope {
  private bindings: Map<string, Binding> | undefined;
  /** Where a `var` goes. */
  readonly functionScope: Scope;
  /** The nearest function around it. */
  readonly fn: t.Node | undefined;

  constructor(
    private readonly parent?: Scope,
    fn?: t.Node,
    holdsVars = fn !== undefined,
  ) {
    this.functionScope = parent && !holdsVars ? parent.functionScope : this;
    this.fn = fn ?? parent?.fn;
  }

  find(name: string): Binding | undefined {
    return this.bindings?.get(name) ?? this.parent?.find(name);
  }

  declare(name: string): Binding {
    this.bindings ??= new Map();
    if (!this.bindings.has(name))
      this.bindings.set(name, { values: [], isAssigned: false, isParameter: false });
    return this.bindings.get(name)!;
  }

  bind(pattern: t.Node, value?: Value): void {
    distribute(pattern, value, (name, part) => this.declare(name).values.push(part));
  }

  bindParameter(pattern: t.Node): void {
    for (const name of pattern.type === 'Identifier' ? [pattern.name] : namesIn(pattern)) {
      (this.bindings ??= new Map()).set(name, { values: [undefined], isAssigned: false, isParameter: true });
    }
  }

  /** Call it once all is declared, because an assignment can stand before its declaration. */
  assign(pattern: t.Node, value?: Value): void {
    distribute(pattern, value, (name, part) => {
      const binding = this.find(name);
      if (!binding) return;
      binding.values.push(part);
      binding.isAssigned = true;
    });
  }

  /** Call it once all is declared: where TypeScript lets a variable share its name, the import is a type. */
  bindImport(name: string, module: string, keys: string[]): void {
    if (!this.bindings?.has(name)) this.declare(name).values.push({ module, keys });
  }
}

/** Gives each name of a pattern its part of the value. Only the plain keys of an object pattern lead to one. */
function distribute(
  pattern: t.Node,
  value: Value | undefined,
  give: (name: string, value: Value | undefined) => void,
): void {
  const node = unwrap(pattern);
  if (node.type === 'ObjectPattern') {
    for (const property of node.properties) distribute(property, value, give);
  } else if (node.type === 'ObjectProperty') {
    const key = keyName(node.key, node.computed);
    distribute(
      node.value,
      value && key !== undefined ? { ...value, keys: [...value.keys, key] } : undefined,
      give,
    );
  } else for (const name of namesIn(node)) give(name, node.type === 'Identifier' ? value : undefined);
}

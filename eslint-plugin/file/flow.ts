/**
 * Follows a value back to where it is written, within one file. Members and calls go by their names alone, so
 * `options.before` may be any `before` of the file.
 */
import type { Rule, Scope, SourceCode } from 'eslint';
import type * as estree from 'estree';

type Node = Rule.Node;
export type Call = estree.SimpleCallExpression & Node;

const WRAPPER = /^(?:Chain|TSAs|TSSatisfies|TSNonNull)Expression$/;
const LOOP_METHOD = /^(?:forEach|map)$/;

export const isFunction = (node: estree.Node): node is estree.Function & Node => 'params' in node;

/** Of a variable, a member, or a key. */
export function nameOf(node: estree.Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  const { key, property, computed } = node as Partial<estree.MemberExpression & estree.Property>;
  const name = (key ?? property) as estree.Node | undefined;
  return name?.type === 'Literal'
    ? String(name.value)
    : name && !computed
      ? (name as estree.Identifier).name
      : undefined;
}

export class Flow {
  private readonly stored = new Map<string | undefined, estree.Node[]>();
  private readonly calls = new Map<string | undefined, Call[]>();
  private readonly known = new Map<estree.Node, estree.Node[]>();

  constructor(private readonly source: SourceCode) {}

  /** Has to see the whole file before any question is asked. */
  readonly listener: Rule.RuleListener = {
    Property: (node) => node.parent.type === 'ObjectExpression' && add(this.stored, nameOf(node), node.value),
    MethodDefinition: (node) => add(this.stored, nameOf(node), node.value),
    PropertyDefinition: (node) => node.value && add(this.stored, nameOf(node), node.value),
    AssignmentExpression: ({ left, right }) =>
      left.type === 'MemberExpression' && add(this.stored, nameOf(left), right),
    CallExpression: (node) => add(this.calls, nameOf(node.callee), node as Call),
    NewExpression: (node) => add(this.calls, nameOf(node.callee), node as unknown as Call),
  };

  callsOf(name: string | undefined): Call[] {
    return (name !== undefined && this.calls.get(name)) || [];
  }

  storedAs(key: string | undefined): estree.Node[] {
    return ((key !== undefined && this.stored.get(key)) || []).flatMap((value) => this.valuesOf(value));
  }

  /** The functions, literals and other expressions that it may stand for. */
  valuesOf(node: estree.Node | null | undefined): estree.Node[] {
    if (!node) return [];
    if (!this.known.has(node)) {
      // Set first, so that `var a = b, b = a` ends.
      this.known.set(node, []);
      this.known.set(node, [...new Set(this.find(node))]);
    }
    return this.known.get(node)!;
  }

  itemsOf(list: estree.Node | undefined): estree.Node[] {
    const written = this.valuesOf(list).flatMap((value) =>
      value.type === 'ArrayExpression' ? value.elements : [],
    );
    const name = list && nameOf(list);
    const pushes = this.callsOf('push').filter(({ callee }) => name && nameOf(objectOf(callee)) === name);
    return [...written, ...pushes.flatMap((push) => push.arguments)].flatMap((item) => this.valuesOf(item));
  }

  variableOf(name: estree.Identifier): Scope.Variable | undefined {
    let scope: Scope.Scope | null = this.source.getScope(name);
    while (scope && !scope.set.has(name.name)) scope = scope.upper;
    return scope?.set.get(name.name);
  }

  private find(node: estree.Node): estree.Node[] {
    if (WRAPPER.test(node.type)) return this.valuesOf((node as estree.ChainExpression).expression);
    switch (node.type) {
      case 'Identifier':
        return this.valuesOfVariable(this.variableOf(node));
      case 'MemberExpression':
        return node.computed && !this.stored.has(nameOf(node))
          ? this.itemsOf(node.object)
          : this.storedAs(nameOf(node));
      case 'SpreadElement':
        return this.itemsOf(node.argument);
      case 'ConditionalExpression':
        return [node.consequent, node.alternate].flatMap((choice) => this.valuesOf(choice));
      case 'LogicalExpression':
        return [node.left, node.right].flatMap((choice) => this.valuesOf(choice));
      default:
        return [node];
    }
  }

  private valuesOfVariable(variable: Scope.Variable | undefined): estree.Node[] {
    const writes = variable?.references.filter((reference) => reference.isWrite()) ?? [];
    const targets = [...(variable?.identifiers ?? []), ...writes.map(({ identifier }) => identifier)];
    return targets.flatMap((target) => this.givenTo(target as Node));
  }

  /** What a name or a pattern is given where it is declared or assigned. */
  private givenTo(target: Node): estree.Node[] {
    const parent = target.parent!;
    if (isFunction(parent)) {
      const index = parent.params.indexOf(target as estree.Pattern);
      return index < 0 ? [parent] : this.passedTo(parent, index);
    }
    switch (parent.type) {
      case 'Property':
        return this.storedAs(nameOf(parent));
      case 'AssignmentPattern':
        return [...this.givenTo(parent), ...this.valuesOf(parent.right)];
      case 'AssignmentExpression':
        return this.valuesOf(parent.right);
      case 'VariableDeclarator': {
        const loop = parent.parent.parent;
        return loop?.type === 'ForOfStatement' ? this.itemsOf(loop.right) : this.valuesOf(parent.init);
      }
      default:
        return [];
    }
  }

  private passedTo(fn: estree.Function & Node, index: number): estree.Node[] {
    const holder = fn.parent!;
    if (holder.type === 'CallExpression' && LOOP_METHOD.test(nameOf(holder.callee) ?? '')) {
      return index === 0 ? this.itemsOf(objectOf(holder.callee)) : [];
    }
    const isConstructor = holder.type === 'MethodDefinition' && holder.kind === 'constructor';
    const named = (
      isConstructor ? holder.parent.parent : fn.type === 'FunctionDeclaration' ? fn : holder
    ) as estree.Node;
    const { id, left } = named as Partial<estree.VariableDeclarator & estree.AssignmentExpression>;
    return this.callsOf(nameOf(id ?? left ?? named)).flatMap((call) => this.valuesOf(call.arguments[index]));
  }
}

export const objectOf = (node: estree.Node): estree.Node =>
  node.type === 'MemberExpression' ? node.object : node;

function add<Item>(lists: Map<string | undefined, Item[]>, name: string | undefined, item: Item): void {
  if (!lists.get(name)?.push(item)) lists.set(name, [item]);
}

/** Follows an expression to the items that are written out for it. No line is better than that of another row. */
import type * as t from '@babel/types';
import type { Binding, Scope } from '../../analysis/bindings.js';
import type { Contents } from '../../analysis/calls.js';
import { chainOf, isCall, isMember, keyName, lastName, unwrap } from '../../analysis/syntax.js';

interface Items {
  nodes: t.Node[];
  /** False if more may follow, whose number is not known. */
  isWhole: boolean;
}

const UNKNOWN: Items = { nodes: [], isWhole: false };
const REORDERING = /^(sort|reverse|unshift|shift|splice|pop|fill|copyWithin)$/;
/** Functions that are known to leave their argument as it is. */
const READERS = /^(Object|Array|JSON|console|expect|assert)$/;

export class Lists {
  /** Variables whose list the file may put in another order. */
  private readonly reordered = new Set<Binding | undefined>();
  /** The same for members, by their name alone. */
  private readonly passedMembers = new Set<string | undefined>();
  private readonly extended = new Set<Binding | undefined>();
  private readonly followed = new Set<Binding>();

  /** `tables` are the expressions that are only looped over. */
  constructor({ calls }: Contents, tables: ReadonlySet<t.Node | undefined>) {
    for (const { node, scope } of calls) {
      const rootOf = (expression: t.Node): string => lastName(chainOf(expression).at(-1)!) ?? '';
      // What a call returns is a new list, as in `rows.slice().sort()`.
      const variableOf = (expression: t.Node): Binding | undefined =>
        chainOf(expression).some(isCall) ? undefined : scope.find(rootOf(expression));
      const callee = unwrap(node.callee);
      if (isMember(callee) && REORDERING.test(lastName(callee) ?? '')) this.reordered.add(variableOf(callee));
      if (isMember(callee) && lastName(callee) === 'push') this.extended.add(variableOf(callee));
      if (READERS.test(rootOf(callee))) continue;
      for (const argument of node.arguments.filter((each) => !tables.has(each)).map(unwrap)) {
        if (argument.type === 'Identifier') this.reordered.add(variableOf(argument));
        else if (isMember(argument)) this.passedMembers.add(lastName(argument));
      }
    }
  }

  itemsOf(expression: t.Node, scope: Scope): Items {
    return this.follow(expression, scope, UNKNOWN, (node, scope) => {
      if (node.type === 'ArrayExpression') return this.joined(node.elements, scope);
      if (!isCall(node) || !isMember(node.callee)) return UNKNOWN;
      const { object } = node.callee;
      const [argument] = node.arguments;
      const method = lastName(node.callee);
      if (lastName(object) === 'Object' && argument && /^(keys|values|entries)$/.test(method ?? ''))
        return { nodes: this.propertiesOf(argument, scope), isWhole: false };
      // These give one item for each, in order.
      return /^(map|entries|values)$/.test(method ?? '') ? this.itemsOf(object, scope) : UNKNOWN;
    });
  }

  propertiesOf(expression: t.Node, scope: Scope): t.Node[] {
    return this.follow<t.Node[]>(expression, scope, [], (node) => {
      if (node.type !== 'ObjectExpression') return [];
      // An object lists keys like "404" first, in rising order. Others keep the order in which they first appear.
      const keys = node.properties.map((each) =>
        each.type === 'SpreadElement' ? undefined : keyName(each.key, each.computed),
      );
      const isInOrder =
        new Set(keys).size === keys.length && keys.every((key) => key !== undefined && !/^\d+$/.test(key));
      return isInOrder ? node.properties : [];
    });
  }

  private joined(elements: t.ArrayExpression['elements'], scope: Scope): Items {
    const parts: t.Node[][] = [];
    for (const element of elements) {
      const part =
        element?.type === 'SpreadElement'
          ? this.itemsOf(element.argument, scope)
          : element
            ? { nodes: [element], isWhole: true }
            : UNKNOWN;
      parts.push(part.nodes);
      if (!part.isWhole) return { nodes: parts.flat(), isWhole: false };
    }
    return { nodes: parts.flat(), isWhole: true };
  }

  /** Calls `read` with what is written for a variable, or for a member of an object that is written out. */
  private follow<Result>(
    expression: t.Node,
    scope: Scope,
    unknown: Result,
    read: (node: t.Node, scope: Scope) => Result,
  ): Result {
    const node = unwrap(expression);
    if (isCall(node) && isMember(node.callee) && lastName(node.callee) === 'freeze' && node.arguments[0])
      return this.follow(node.arguments[0], scope, unknown, read);
    if (isMember(node)) {
      return this.follow(node.object, scope, unknown, (object, scope) => {
        const name = lastName(node);
        const properties = object.type === 'ObjectExpression' ? object.properties : [];
        const last = properties.findLast(
          (each) => each.type === 'SpreadElement' || keyName(each.key, each.computed) === name,
        );
        return name !== undefined && !this.passedMembers.has(name) && last?.type === 'ObjectProperty'
          ? this.follow(last.value, scope, unknown, read)
          : unknown;
      });
    }
    if (node.type !== 'Identifier') return read(node, scope);

    const binding = scope.find(node.name);
    const [value, ...others] = binding?.values ?? [];
    if (!binding || !value || !('node' in value) || value.keys.length > 0 || others.length > 0)
      return unknown;
    if (this.reordered.has(binding) || this.followed.has(binding)) return unknown;
    this.followed.add(binding);
    const result = this.follow(value.node, value.scope, unknown, read);
    this.followed.delete(binding);
    return this.extended.has(binding) && !Array.isArray(result) ? { ...result, isWhole: false } : result;
  }
}

/**
 * Finds the functions with a row name that the file hands to a call, as in `install({ before: (os) => {} })`.
 * No row can reach them. The runtime warns if the runner gets one as a hook.
 */
import type * as t from '@babel/types';
import type { Binding, Scope } from './bindings.js';
import { chainContinuesAfter, type Contents, type Place } from './calls.js';
import { hookNameOf, isListMethod, takesRowName } from './hooks.js';
import { isLoopMethod, type Meanings } from './meaning.js';
import type { Description, Handed } from './model.js';
import { PACKAGE } from './prelude.js';
import {
  argumentsOf,
  type Call,
  type FunctionNode,
  isInlineFunction,
  isMember,
  keyName,
  unwrap,
} from './syntax.js';

export interface Surroundings extends Pick<Description, 'tables' | 'hooks'> {
  contents: Contents;
  meanings: Meanings;
  rowNames(): Set<string>;
  isCalled(fn: t.Node): boolean;
}

/** A function in a value. */
interface Held extends Pick<Handed, 'fn' | 'at' | 'keys'> {
  /** The variables that it went through. */
  variables: string[];
  /** Whether another value may stand in its place. */
  isUncertain: boolean;
}

export function findHanded(file: Surroundings): Handed[] {
  const values = new Values(file);
  const found = candidatesIn(file).flatMap((place) =>
    place.node.arguments.flatMap((item) => {
      const argument = item.type === 'SpreadElement' ? item.argument : item;
      return values.heldBy(argument, place.scope).map((held) => ({ place, argument, held }));
    }),
  );
  if (found.length === 0) return [];

  const otherUses = usesBeside(values.mentions, file.contents);
  const mayBeCompared = ({ variables, isUncertain }: Held): boolean =>
    isUncertain || variables.some((name) => otherUses.get(name)! > 0);
  const shared = new Set(found.filter(({ held }) => mayBeCompared(held)).map(({ held }) => held.fn));
  return found.flatMap(({ place, argument, held: { fn, at, keys } }) => {
    const isShared = shared.has(fn);
    if (isShared && chainContinuesAfter(place)) return [];
    return { call: place.node, argument, keys, fn, at, isShared, isCalled: file.isCalled(fn) };
  });
}

/**
 * The unknown calls that are seen to run while tests are declared. Any other function is left as it is, because its
 * text may be sent to a browser or a worker.
 */
function candidatesIn({ contents: { calls, constructions }, meanings, tables }: Surroundings): Place<Call>[] {
  const tableCalls = new Set(tables.map(({ call }) => call));
  const declares = ({ node }: Place<Call>, role?: string): boolean =>
    role === 'test' || role === 'describe' || tableCalls.has(node);
  const isKnown = (place: Place<Call>): boolean => {
    const { role, module } = meanings.ofCallee(place);
    const isOwnApi = module === PACKAGE || hookNameOf(place, meanings) !== undefined;
    return isOwnApi || declares(place, role) || place.node.callee.type === 'Import';
  };
  const isPartOfKnown = (place: Place<Call>): boolean =>
    isKnown(place) ||
    (!!place.argumentOf && place.argumentOf.fn === place.fn && isPartOfKnown(place.argumentOf));

  const running = new Set<t.Node | undefined>([undefined]);
  const callsIn = new Map<t.Node | undefined, Place<Call>[]>();
  for (const place of calls) {
    if (declares(place, meanings.ofCallee(place).role)) running.add(place.fn);
    if (!callsIn.get(place.fn)?.push(place)) callsIn.set(place.fn, [place]);
  }
  for (const fn of running) {
    for (const place of callsIn.get(fn) ?? []) {
      const { fn: callee, name, role } = meanings.ofCallee(place);
      running.add(callee);
      if (role ? role !== 'describe' : !isLoopMethod(name)) continue;
      for (const argument of argumentsOf(place.node)) running.add(meanings.of(argument, place.scope).fn);
    }
  }
  const showsItsUse = (place: Place<Call>): boolean =>
    isListMethod(meanings.ofCallee(place).name) || isInlineFunction(place.node.callee);
  return [...calls, ...constructions].filter(
    (place) => running.has(place.fn) && !isPartOfKnown(place) && !showsItsUse(place),
  );
}

/** How often each name is written, beside its declaration, its calls and `mentions`. */
function usesBeside(mentions: Set<t.Node>, { names, calls }: Contents): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? -1) + 1);
  for (const node of [...mentions, ...calls.map(({ node }) => unwrap(node.callee))]) {
    if (node.type === 'Identifier') counts.set(node.name, counts.get(node.name)! - 1);
  }
  return counts;
}

const under = (key: string, held: Held[]): Held[] =>
  held.map((one) => ({ ...one, keys: [key, ...one.keys] }));

const select = (held: Held[], key: string): Held[] =>
  held.flatMap((one) => (one.keys[0] === key ? { ...one, keys: one.keys.slice(1) } : []));

const uncertain = (held: Held[]): Held[] => held.map((one) => ({ ...one, isUncertain: true }));

/** Looks through literals and variables. */
class Values {
  /** The uses of variables that it has followed. */
  readonly mentions = new Set<t.Node>();
  private readonly known = new Map<Binding, Held[]>();
  /** The functions that a hook's own call accounts for. */
  private readonly claimed: Set<t.Node | undefined>;

  constructor(private readonly file: Surroundings) {
    this.claimed = new Set(
      file.hooks.map(({ callback, unreadFn }) => (isInlineFunction(callback.inner) ? callback.fn : unreadFn)),
    );
  }

  heldBy(expression: t.Node, scope: Scope): Held[] {
    const node = unwrap(expression);
    if (isMember(node)) {
      const key = keyName(node.property, node.computed);
      return key === undefined ? [] : select(this.heldBy(node.object, scope), key);
    }
    switch (node.type) {
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.heldAs(node, node);
      case 'Identifier':
        return this.heldByVariable(node, scope);
      case 'ConditionalExpression':
        return uncertain([node.consequent, node.alternate].flatMap((one) => this.heldBy(one, scope)));
      case 'LogicalExpression':
        return uncertain([node.left, node.right].flatMap((one) => this.heldBy(one, scope)));
      case 'ArrayExpression': {
        const spreadAt = node.elements.findIndex((item) => item?.type === 'SpreadElement');
        return node.elements
          .slice(0, spreadAt < 0 ? undefined : spreadAt)
          .flatMap((item, index) => (item ? under(String(index), this.heldBy(item, scope)) : []));
      }
      case 'ObjectExpression':
        return this.heldByObject(node, scope);
      default:
        return [];
    }
  }

  private heldAs(fn: FunctionNode, at: t.Node): Held[] {
    const isWanted = !this.claimed.has(fn) && takesRowName(fn, this.file.rowNames);
    return isWanted ? [{ fn, at, keys: [], variables: [], isUncertain: false }] : [];
  }

  private heldByVariable(node: t.Identifier, scope: Scope): Held[] {
    const binding = scope.find(node.name);
    const value = binding?.values.length === 1 && binding.values[0];
    if (!value || 'module' in value) return [];
    this.mentions.add(node);
    if (!this.known.has(binding)) {
      // Set first, so that `var a = [b], b = [a]` ends.
      this.known.set(binding, []);
      const held = value.keys.reduce(select, this.heldBy(value.node, value.scope));
      this.known.set(
        binding,
        held.map((one) => ({ ...one, variables: [node.name, ...one.variables] })),
      );
    }
    return this.known.get(binding)!;
  }

  private heldByObject({ properties }: t.ObjectExpression, scope: Scope): Held[] {
    const lastSpread = properties.findLastIndex(({ type }) => type === 'SpreadElement');
    return properties.flatMap((property, index) => {
      const held = this.heldByProperty(property, scope);
      return index < lastSpread ? uncertain(held) : held;
    });
  }

  private heldByProperty(property: t.ObjectExpression['properties'][number], scope: Scope): Held[] {
    if (property.type === 'SpreadElement') return this.heldBy(property.argument, scope);
    const key = keyName(property.key, property.computed);
    // In ESTree, a method or an accessor is a property too, and its function starts after the key.
    if (key === undefined || ('kind' in property && /^[gs]et$/.test(property.kind))) return [];
    const value = property.type === 'ObjectProperty' ? unwrap(property.value) : property;
    const isFunction = value === property || isInlineFunction(value);
    return under(
      key,
      isFunction ? this.heldAs(value as FunctionNode, property.key) : this.heldBy(value, scope),
    );
  }
}

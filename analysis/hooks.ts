/** Describes the calls that may be hooks. Whether one is, the runtime sees from what the runner receives. */
import type * as t from '@babel/types';
import type { Scope } from './bindings.js';
import { callbackIn } from './callbacks.js';
import { isStatement, type Place, withWrappers } from './calls.js';
import { GLOBALS, isLoopMethod, type Meanings } from './meaning.js';
import type { Callback, Loop, Table } from './model.js';
import {
  argumentsOf,
  type Call,
  type FunctionNode,
  isCall,
  isInlineFunction,
  isMember,
  isText,
  keysOf,
  lastName,
  namesIn,
  onlyArgumentOf,
  parametersOf,
  unwrap,
  withoutDefault,
} from './syntax.js';
import { headingsOf } from './tables.js';

const HOOKS = new Set(['beforeEach', 'afterEach', 'beforeAll', 'afterAll', 'aroundEach', 'aroundAll']);
/** These are everyday words, so they count only where they come from a runner. */
const MOCHA_HOOKS = new Set(['before', 'after', 'setup', 'teardown', 'suiteSetup', 'suiteTeardown']);
const MOCHA_HOOK_SOURCES = new Set<string | undefined>([GLOBALS, 'mocha', 'node:test']);

/** The `fn` of `fn.call(…)` and `fn.apply(…)`. */
export function indirectCalleeOf(call: Call): t.Node | undefined {
  const callee = unwrap(call.callee);
  const name = lastName(callee);
  return isMember(callee) && (name === 'call' || name === 'apply') ? callee.object : undefined;
}

export function hookNameOf(place: Place<Call>, meanings: Meanings): string | undefined {
  const indirect = indirectCalleeOf(place.node);
  const { name = '', module } = indirect ? meanings.of(indirect, place.scope) : meanings.ofCallee(place);
  if (HOOKS.has(name) || (MOCHA_HOOKS.has(name) && MOCHA_HOOK_SOURCES.has(module))) return name;
  const written = lastName(unwrap(indirect ?? place.node.callee));
  return written !== undefined && HOOKS.has(written) ? written : undefined;
}

export function hookCallbackAt({ node, scope }: Place<Call>, meanings: Meanings): Callback | undefined {
  const [first, second] = passedBy(node);
  // Mocha's hooks can have a title.
  const argument = first && isText(first) ? second : first;
  return argument ? hookCallbackIn(argument, scope, meanings) : undefined;
}

/** The `list` of `fn(...list)` and `fn.apply(self, list)`. */
export function argumentListOf(call: Call): t.Node | undefined {
  const spread = call.arguments.find((argument) => argument.type === 'SpreadElement');
  return spread?.argument ?? (isApply(call) ? call.arguments[1] : undefined);
}

const isApply = (call: Call): boolean =>
  !!indirectCalleeOf(call) && lastName(unwrap(call.callee)) === 'apply';

function passedBy(call: Call): (t.Node | null)[] {
  const all = argumentsOf(call);
  if (!indirectCalleeOf(call)) return all;
  if (!isApply(call)) return all.slice(1);
  const list = all[1] && unwrap(all[1]);
  const isWrittenOut =
    list?.type === 'ArrayExpression' && list.elements.every((item) => item && item.type !== 'SpreadElement');
  return isWrittenOut ? list.elements : [];
}

function hookCallbackIn(argument: t.Node, scope: Scope, meanings: Meanings): Callback {
  const isFunction = (item: t.Node): boolean =>
    isInlineFunction(item) || meanings.isWithArgs(unwrap(item), scope);
  return callbackIn(argument, scope, meanings, (call) => {
    const functions = call.arguments.filter(isFunction);
    return onlyArgumentOf(call) ?? (functions.length === 1 ? functions[0] : undefined);
  });
}

/** The function behind `setUp.bind(x)`, or behind a variable such as `const setUp = fakeAsync((os) => {})`. */
export function functionBehind(argument: t.Node, scope: Scope, meanings: Meanings): FunctionNode | undefined {
  const written = unwrap(argument);
  const values = (written.type === 'Identifier' && scope.find(written.name)?.values) || [];
  const only = values.length === 1 && values[0];
  const value = only && 'node' in only && only.keys.length === 0 ? only : { node: written, scope };
  const node = unwrap(value.node);
  const callee = isCall(node) && onlyArgumentOf(node) ? unwrap(node.callee) : undefined;
  const bound =
    callee && isMember(callee) && lastName(callee) === 'bind' && meanings.of(callee.object, value.scope).fn;
  if (bound) return bound;
  const { fn, isMarked } = hookCallbackIn(node, value.scope, meanings);
  return isMarked ? undefined : fn;
}

const withoutUnderscores = (name: string): string => name.replace(/^_+/, '');

/**
 * For `setUp((os) => {})`, `kit.prepare(...)` and `(isSlow ? beforeAll : beforeEach)(...)`, where only the function's
 * parameters are a hint.
 */
export function isCustomHook(place: Place<Call>, meanings: Meanings, rowNames: () => Set<string>): boolean {
  const { node, scope } = place;
  const [first] = node.arguments;
  if (!first || !mayRegister(place, meanings)) return false;
  if (meanings.isWithArgs(unwrap(first), scope)) return true;
  const wrapper = unwrap(first);
  if (isCall(wrapper) && isListMethod(lastName(unwrap(wrapper.callee)))) return false;
  const { inner, fn } = hookCallbackIn(first, scope, meanings);
  return isInlineFunction(inner) && takesRowName(fn!, rowNames);
}

const LIST_METHOD = /^(?:filter|find|findIndex|findLast|flatMap|some|every|reduce|sort|toSorted|from)$/;

/** These call their function at once. */
export const isListMethod = (name = ''): boolean => isLoopMethod(name) || LIST_METHOD.test(name);

export function takesRowName(fn: FunctionNode, rowNames: () => Set<string>): boolean {
  return parametersOf(fn)
    .map(withoutDefault)
    .flatMap((parameter) => (parameter.type === 'Identifier' ? parameter.name : keysOf(parameter)))
    .some((name) => rowNames().has(withoutUnderscores(name)));
}

function mayRegister(place: Place<Call>, meanings: Meanings): boolean {
  if (!isStatement(place)) return false;
  const callee = unwrap(place.node.callee);
  const { name, role } = meanings.ofCallee(place);
  if (!isMember(callee)) return !role && callee.type !== 'Super' && callee.type !== 'Import';
  if (callee.computed) return true;
  // As an arrow's body, a method is far more often `rows.filter` or `promise.then`.
  return !role && !isLoopMethod(name) && withWrappers(place).parent!.node.type === 'ExpressionStatement';
}

/** Every name that the source shows for a row of these tables and loops. */
export function rowNamesOf(tables: Table[], loops: Loop[]): Set<string> {
  const origins = tables.flatMap((table) => table.origins);
  const patterns = [
    ...tables.flatMap(({ callbacks }) => callbacks.flatMap(({ fn }) => (fn ? parametersOf(fn) : []))),
    ...loops.flatMap((loop) => loop.patterns),
  ];
  const inlineRows = [...origins, ...loops].flatMap(({ rows }) => {
    const list = rows && unwrap(rows);
    return list?.type === 'ArrayExpression' ? list.elements.flatMap((row) => (row ? unwrap(row) : [])) : [];
  });
  const names = [
    ...patterns.flatMap(namesIn),
    ...[...patterns.map(withoutDefault), ...inlineRows].flatMap(keysOf),
    ...origins.flatMap(headingsOf),
  ];
  return new Set(names.map(withoutUnderscores));
}

/** The functions that the file calls itself, other than from their own bodies, and the names that it calls. */
export function calledIn(calls: Place<Call>[], meanings: Meanings): Set<t.Node | string> {
  const called = new Set<t.Node | string>();
  for (const place of calls) {
    const indirect = indirectCalleeOf(place.node);
    const { fn } = indirect ? meanings.of(indirect, place.scope) : meanings.ofCallee(place);
    const callee = fn ? !isInside(place, fn) && fn : lastName(unwrap(indirect ?? place.node.callee));
    if (callee) called.add(callee);
  }
  return called;
}

function isInside({ parent }: Place, node: t.Node): boolean {
  return parent !== undefined && (parent.node === node || isInside(parent, node));
}

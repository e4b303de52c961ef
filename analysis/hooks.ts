/** Describes the calls that may be hooks. Whether one is, the runtime sees from what the runner receives. */
import type * as t from '@babel/types';
import type { Scope } from './bindings.js';
import { callbackIn } from './callbacks.js';
import { isStatement, isWithin, type Place } from './calls.js';
import { GLOBALS, type Meanings } from './meaning.js';
import type { Callback, Loop, Table } from './model.js';
import { RUNNER_MODULES } from './test-code.js';
import {
  argumentsOf,
  type Call,
  chainOf,
  type FunctionNode,
  isCall,
  isInlineFunction,
  isMember,
  isPath,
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

/** Whether it is named as a hook, and no method of some object, as `router.beforeEach` is. */
export function isRunnersHook(place: Place<Call>, meanings: Meanings): boolean {
  if (hookNameOf(place, meanings) === undefined) return false;
  const callee = unwrap(indirectCalleeOf(place.node) ?? place.node.callee);
  return !isMember(callee) || comesFromRunner(place, meanings);
}

/** Whether the source shows where a hook's callee comes from: a global, a runner's module, or a test function. */
export function comesFromRunner(place: Place<Call>, meanings: Meanings): boolean {
  const { module, role } = meanings.of(indirectCalleeOf(place.node) ?? place.node.callee, place.scope);
  return module === GLOBALS || RUNNER_MODULES.has(module) || role !== undefined;
}

/** Whether it is a parameter of a function around it, or a member of one. */
export function isParameter(expression: t.Node, scope: Scope): boolean {
  const root = isPath(unwrap(expression)) ? lastName(chainOf(expression).at(-1)!) : undefined;
  return root !== undefined && Boolean(scope.find(root)?.isParameter);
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
    isInlineFunction(item) || meanings.markerOf(unwrap(item), scope) !== undefined;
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

/** These call their function at once. */
const LIST_METHOD =
  /^(?:forEach|map|filter|find|findIndex|findLast|flatMap|some|every|reduce|sort|toSorted|from)$/;

const isListCall = (node: t.Node): boolean =>
  isCall(node) && isMember(unwrap(node.callee)) && LIST_METHOD.test(lastName(unwrap(node.callee)) ?? '');

/** The function of a statement such as `kit.prepare((os) => {})`, whose callee may be a helper that registers a hook. */
export function helpersCallbackAt(place: Place<Call>, meanings: Meanings): Callback | undefined {
  const { node, scope } = place;
  const [first] = node.arguments;
  if (!first || !isStatement(place) || /^(?:Super|Import)$/.test(node.callee.type)) return undefined;
  if (isListCall(node) || isListCall(unwrap(first)) || meanings.isRunners(place)) return undefined;
  const callback = hookCallbackIn(first, scope, meanings);
  return callback.isMarked || isInlineFunction(callback.inner) ? callback : undefined;
}

/** The names that a hook's parameters ask for. */
export const namesAskedBy = (parameters: t.Node[]): string[] =>
  parameters.map(withoutDefault).flatMap((item) => (item.type === 'Identifier' ? item.name : keysOf(item)));

const withoutUnderscores = (name: string): string => name.replace(/^_+/, '');

/** Tells whether a row of these tables and loops may have a name. Rows that are not written out may have any. */
export function rowNameTest(tables: Table[], loops: Loop[]): (name: string) => boolean {
  const origins = tables.flatMap((table) => table.origins);
  // Most loops that show no test only prepare data.
  const lists = [...origins, ...loops.filter(({ showsTests }) => showsTests)].flatMap(({ rows }) =>
    rows ? unwrap(rows) : [],
  );
  const rows = lists.flatMap((list) =>
    list.type === 'ArrayExpression' ? list.elements.flatMap((row) => (row ? unwrap(row) : [])) : list,
  );
  if (!rows.every(showsItsKeys)) return () => true;
  const patterns = [
    ...tables.flatMap(({ callbacks }) => callbacks.flatMap(({ fn }) => (fn ? parametersOf(fn) : []))),
    ...loops.flatMap((loop) => loop.patterns),
  ];
  const names = [...patterns.flatMap(namesIn), ...rows.flatMap(keysOf), ...origins.flatMap(headingsOf)];
  const known = new Set(names.map(withoutUnderscores));
  return (name) => known.has(withoutUnderscores(name));
}

function showsItsKeys(row: t.Node): boolean {
  if (row.type === 'ObjectExpression') return keysOf(row).length === row.properties.length;
  // An array with one object is spread into that object.
  if (row.type === 'ArrayExpression') {
    const only = row.elements.length === 1 && row.elements[0];
    return !only || unwrap(only).type.endsWith('Literal');
  }
  return row.type.endsWith('Literal');
}

/** The functions that the file calls itself, other than from their own bodies, and the names that it calls. */
export function calledIn(calls: Place<Call>[], meanings: Meanings): Set<t.Node | string> {
  const called = new Set<t.Node | string>();
  for (const place of calls) {
    const indirect = indirectCalleeOf(place.node);
    const { fn } = indirect ? meanings.of(indirect, place.scope) : meanings.ofCallee(place);
    const callee = fn
      ? !isWithin(place, new Set([fn])) && fn
      : lastName(unwrap(indirect ?? place.node.callee));
    if (callee) called.add(callee);
  }
  return called;
}

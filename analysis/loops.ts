/** Finds the loops that declare tests, and the calls in them that do. */
import type * as t from '@babel/types';
import { callbackIn } from './callbacks.js';
import { chainContinuesAfter, type Contents, isStatement, type Place, withWrappers } from './calls.js';
import { hookNameOf } from './hooks.js';
import { GLOBALS, isLoopMethod, type Meanings } from './meaning.js';
import type { CallbackLoop, Loop, StatementLoop } from './model.js';
import { PACKAGE } from './prelude.js';
import {
  argumentsOf,
  type Call,
  isInlineFunction,
  isMember,
  isText,
  type LoopStatement,
  namesIn,
  onlyArgumentOf,
  parametersOf,
  unwrap,
} from './syntax.js';

export interface Surroundings {
  meanings: Meanings;
  looksLikeTestCode: boolean;
  isInTestOrHook(place: Place): boolean;
  describesAround(place: Place): Call[];
}

export function findLoops(contents: Contents, file: Surroundings): { loops: Loop[]; declared: Call[] } {
  const { meanings } = file;
  // Elsewhere, names such as `test` and `describeError` are too common to count alone.
  const isPlausible = (call: Place<Call>): boolean =>
    file.looksLikeTestCode || mayBeBuiltTest(call, meanings);
  const declarations = new Set(
    contents.calls.filter((call) => isDeclaration(call, meanings) && isPlausible(call)),
  );
  const declaring = declaringNodes(contents.calls, declarations, file);
  const awaits = groupBy(contents.awaits, ({ fn }) => fn);

  const loops: Loop[] = [];
  for (const place of contents.loops) {
    if (!declaring.has(place.node.body) || file.isInTestOrHook(place)) continue;
    loops.push({ ...statementLoop(place), describes: file.describesAround(place) });
  }
  for (const place of contents.calls) {
    const found = loopCallbackOf(place, meanings);
    if (!found || !declaring.has(found.fn.body) || file.isInTestOrHook(place)) continue;
    const patterns = parametersOf(found.fn);
    loops.push({
      ...found,
      type: 'callback',
      node: place.node,
      patterns,
      names: patterns.flatMap(namesIn),
      body: found.fn.body,
      awaits: (awaits.get(found.fn) ?? []).map(({ node }) => node),
      describes: file.describesAround(place),
    });
  }

  const bodies = new Set(loops.map(({ body }) => body));
  const hidesItsCallback = (call: Place<Call>): boolean =>
    declarations.has(call) || Boolean(meanings.ofCallee(call).origins ?? hookNameOf(call, meanings));
  function isInBody(place: Place | undefined): boolean {
    if (!place || bodies.has(place.node)) return place !== undefined;
    const isHidden =
      place.parent === place.argumentOf && place.argumentOf && hidesItsCallback(place.argumentOf);
    return !isHidden && isInBody(place.parent);
  }
  return { loops, declared: [...declarations].filter(isInBody).map(({ node }) => node) };
}

/** A call that by its looks declares a test or a `describe`, and is no table. */
function isDeclaration(place: Place<Call>, meanings: Meanings): boolean {
  const { role, origins, name } = meanings.ofCallee(place);
  const { callee, arguments: all } = place.node;
  const [first] = all;
  if (!first || origins || name === 'each' || name === 'for' || hookNameOf(place, meanings)) return false;
  if (!role) return unwrap(callee).type === 'Identifier' && isText(first) && isInlineFunction(all.at(-1)!);
  // As the first call of `it.skipIf(slow)(title, fn)`. Mocha's `it(title, fn).timeout(5)` does declare.
  const { key } = withWrappers(place);
  if (key === 'callee' || chainContinuesAfter(place)) return false;
  if (key === 'object' && !isText(first) && all.length < 2) return false;
  const hasTitle = isText(first) || unwrap(first).type === 'BinaryExpression' || name === 'todo';
  return hasTitle || all.length > 1 || meanings.of(first, place.scope).fn !== undefined;
}

/** Every node that holds a declaration, a table, or a call of a function that holds one. */
function declaringNodes(calls: Place<Call>[], declarations: Set<Place>, file: Surroundings): Set<t.Node> {
  const { meanings } = file;
  const callers = groupBy(calls, (call) => meanings.ofCallee(call).fn ?? loopCallbackOf(call, meanings)?.fn);
  const pending = calls.filter(
    (call) =>
      declarations.has(call) ||
      meanings.ofCallee(call).origins ||
      (file.looksLikeTestCode && (mayBeSharedTests(call, meanings) || mayBeBuiltTest(call, meanings))),
  );
  const declaring = new Set<t.Node>();
  for (const call of pending) {
    for (let place: Place | undefined = call; place && !declaring.has(place.node); place = place.parent) {
      declaring.add(place.node);
      for (const caller of callers.get(place.node) ?? []) pending.push(caller);
    }
  }
  return declaring;
}

/** What an imported function does cannot be seen, so `behavesLikeAList(kind);` may declare tests. */
function mayBeSharedTests(place: Place<Call>, meanings: Meanings): boolean {
  const { module = GLOBALS } = meanings.ofCallee(place);
  if (module === GLOBALS || module === PACKAGE || hookNameOf(place, meanings)) return false;
  return isStatement(place) && (unwrap(place.node.callee).type === 'Identifier' || module.startsWith('.'));
}

/** A test function can be made in any way, so `kit.test(title, fn)` and `itIf(ok)(title, fn)` may declare one. */
function mayBeBuiltTest(place: Place<Call>, meanings: Meanings): boolean {
  if (place.node.arguments.length < 2 || hookNameOf(place, meanings)) return false;
  return argumentsOf(place.node)
    .slice(1)
    .some((argument) => {
      const { inner, fn } = callbackIn(argument, place.scope, meanings, onlyArgumentOf);
      return fn !== undefined || Boolean(meanings.of(inner, place.scope).module);
    });
}

/** `rows.forEach(fn)`, or lodash's `_.forEach(rows, fn)` and `_.each(rows, fn)`. */
function loopCallbackOf(
  place: Place<Call>,
  meanings: Meanings,
): Pick<CallbackLoop, 'rows' | 'callback' | 'fn'> | undefined {
  const { name } = meanings.ofCallee(place);
  const callee = unwrap(place.node.callee);
  if (!isLoopMethod(name) || !isMember(callee)) return undefined;
  const [first, second] = argumentsOf(place.node);
  const over = (
    rows: t.Node | undefined,
    callback: t.Node | undefined,
  ): ReturnType<typeof loopCallbackOf> => {
    const fn = callback && meanings.of(callback, place.scope).fn;
    return fn && { rows, callback, fn };
  };
  return (name === 'each' ? undefined : over(callee.object, first)) ?? over(first, second);
}

function statementLoop(place: Place<LoopStatement>): Omit<StatementLoop, 'describes'> {
  const { node } = place;
  let labelled: Place = place;
  while (labelled.parent!.node.type === 'LabeledStatement') labelled = labelled.parent!;
  const isCounted = node.type === 'ForStatement';
  const targets = isCounted ? assignedBy(node.init) : [targetOf(node.left)];
  const names = [...new Set(targets.flatMap(namesIn))];
  const patterns = isCounted ? names.map((name): t.Node => ({ type: 'Identifier', name })) : targets;
  const rows = node.type === 'ForOfStatement' ? node.right : undefined;
  return { type: 'statement', node, labelled: labelled.node, patterns, names, rows, body: node.body };
}

const targetOf = (left: t.Node): t.Node =>
  left.type === 'VariableDeclaration' ? left.declarations[0]!.id : unwrap(left);

function assignedBy(init: t.Node | null | undefined): t.Node[] {
  const node = init && unwrap(init);
  if (node?.type === 'VariableDeclaration') return node.declarations.map(({ id }) => id);
  if (node?.type === 'SequenceExpression') return node.expressions.flatMap(assignedBy);
  return node?.type === 'AssignmentExpression' ? [node.left] : [];
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => t.Node | undefined): Map<t.Node, Item[]> {
  const groups = new Map<t.Node, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && groups.has(key)) groups.get(key)!.push(item);
    else if (key) groups.set(key, [item]);
  }
  return groups;
}

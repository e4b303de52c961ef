/** Describes the loops of declaring code. Whether one declares tests, the runtime sees. */
import type * as t from '@babel/types';
import { type Contents, isStatement, isWithin, type Place, withWrappers } from './calls.js';
import { GLOBALS, type Meanings } from './meaning.js';
import type { CallbackLoop, Loop, StatementLoop } from './model.js';
import {
  argumentsOf,
  type Call,
  chainOf,
  groupBy,
  isMember,
  lastName,
  type LoopStatement,
  namesIn,
  parametersOf,
  receiverOf,
  unwrap,
} from './syntax.js';

/** What declaring.ts has found. */
interface Declaring {
  functions: Set<t.Node | undefined>;
  withTests: Set<t.Node>;
  has(place: Place): boolean;
}

export function findLoops(contents: Contents, meanings: Meanings, declaring: Declaring): Loop[] {
  const withCalls = new Set<t.Node>();
  for (const call of [...contents.calls, ...contents.constructions]) {
    for (let at: Place | undefined = call; at && !withCalls.has(at.node); at = at.parent)
      withCalls.add(at.node);
  }
  const pauses = groupBy(contents.pauses, ({ scope }) => scope.fn);
  const awaitsOf = (fn: t.Node): t.AwaitExpression[] =>
    (pauses.get(fn) ?? []).flatMap(({ node }) => (node.type === 'AwaitExpression' ? node : []));

  const loops: Loop[] = [];
  for (const place of contents.loops) {
    const { body } = place.node;
    if (!withCalls.has(body) || !declaring.has(place)) continue;
    const showsTests = declaring.withTests.has(body);
    // While a function waits in a loop, its caller goes on, and the caller's tests would get the loop's row.
    const own = place.scope.fn && pauses.get(place.scope.fn);
    if (!showsTests && own?.some((pause) => isWithin(pause, new Set([place.node])))) continue;
    loops.push({ ...statementLoop(place), showsTests });
  }
  for (const place of contents.calls) {
    const found = declaring.has(place) && loopCallOf(place, meanings);
    if (!found || (found.fn && !withCalls.has(found.fn.body))) continue;
    const { rows, callback, fn, isLodash, isArrayMethod } = found;
    const showsTests = fn !== undefined && declaring.withTests.has(fn);
    // Anyone's method can be named `map`, and has to get the user's very function.
    const receiver = !showsTests && !isLodash && isArrayMethod ? receiverOf(place.node) : undefined;
    if (!showsTests && !isLodash && !receiver) continue;
    const patterns = fn ? parametersOf(fn) : [];
    loops.push({
      type: 'callback',
      node: place.node,
      rows,
      callback,
      fn,
      receiver,
      patterns,
      names: patterns.flatMap(namesIn),
      awaits: fn && declaring.functions.has(fn) ? awaitsOf(fn) : undefined,
      showsTests,
    });
  }
  return loops;
}

const ARRAY_METHODS = ['forEach', 'map', 'flatMap'];
const METHODS = new Set([...ARRAY_METHODS, 'each', 'forEachRight', 'eachRight', 'forOwn', 'forIn', 'times']);
const LODASH_MODULE = /^(?:lodash|underscore|ramda)\b/;

interface LoopCall extends Pick<CallbackLoop, 'rows' | 'callback' | 'fn'> {
  isLodash: boolean;
  isArrayMethod: boolean;
  /** Whether it is there for what its function does, and not to make a list. */
  isForEffect: boolean;
}

/** `rows.forEach(fn)`, or lodash's `_.forEach(rows, fn)`, `forEach(rows, fn)` and `_(rows).forEach(fn)`. */
export function loopCallOf(place: Place<Call>, meanings: Meanings): LoopCall | undefined {
  const { node, scope } = place;
  const meaning = meanings.ofCallee(place);
  // A module such as `lodash/forEach` or `lodash.foreach` is the function itself.
  const name = meaning.name ?? methodOfModule(meaning.module);
  if (name === undefined || !METHODS.has(name) || meaning.fn || meanings.isRunners(place)) return undefined;
  const callee = unwrap(node.callee);
  const isLodash = chainOf(callee).some((link) => {
    const { module = GLOBALS } = meanings.of(link, scope);
    return LODASH_MODULE.test(module) || /^(?:_|lodash)$/.test(lastName(link) ?? '');
  });
  const given = argumentsOf(node).slice(0, 2);
  const readable = given.find((argument) => meanings.of(argument, scope).fn);
  const isForEffect = !/map$/i.test(name) || isUnusedList(place);
  // A function from elsewhere, but not a built-in one, as in `names.map(String)`.
  const unread = isLodash ? given.at(-1) : given[0];
  const isUnread = isForEffect && unread && !unread.type.endsWith('Literal');
  const callback =
    readable ?? (isUnread && meanings.of(unread, scope).module !== GLOBALS ? unread : undefined);
  if (!callback) return undefined;
  const isMethodOfRows = callback === given[0] && isMember(callee);
  const isArrayMethod = isMethodOfRows && ARRAY_METHODS.includes(name);
  return {
    rows: isMethodOfRows ? callee.object : given.find((argument) => argument !== callback),
    callback,
    fn: meanings.of(callback, scope).fn,
    isLodash,
    isArrayMethod,
    isForEffect: isForEffect && (isLodash || isArrayMethod),
  };
}

function methodOfModule(module: string | undefined): string | undefined {
  if (!module || !LODASH_MODULE.test(module)) return undefined;
  const last = module.replace(/\.js$/, '').split(/[./]/).at(-1)!.toLowerCase();
  return [...METHODS].find((method) => method.toLowerCase() === last);
}

/** Also true of `Promise.all(rows.map(fn))`, but not of `await pool.map(fn)`. */
function isUnusedList(place: Place<Call>): boolean {
  const { parent, key } = withWrappers(place);
  if (key === 'arguments') return lastName(chainOf(parent!.node).at(-1)!) === 'Promise';
  return parent!.node.type !== 'AwaitExpression' && isStatement(place);
}

function statementLoop(place: Place<LoopStatement>): Omit<StatementLoop, 'showsTests'> {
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

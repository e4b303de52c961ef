/** Tables and loops in one form, with the names that the source shows for their rows. */
import type * as t from '@babel/types';
import type { Place } from '../../analysis/calls.js';
import type * as model from '../../analysis/model.js';
import { chainOf, keyName, lastName, parametersOf, unwrap } from '../../analysis/syntax.js';
import { headingsOf } from '../../analysis/tables.js';
import { withoutUnderscores } from '../../shared/util/spelling.js';
import type { Code, Expression } from './code.js';
import { mayBeDone } from './runners.js';
import { holds } from './tree.js';

export interface Table {
  place: Place;
  /** The callback or the loop's body. What is inside it has the row. */
  body: t.Node;
  /** False where only the run can tell that it declares tests, as for `flags.for(user)(name, fn)`. */
  isCertain: boolean;
  /** Whether its rows are each one test's, so that `beforeAll` cannot have them. */
  isOfTests: boolean;
  /** None for a loop. */
  origins: model.Origin[];
  /** What a loop goes over. */
  items: t.Node | undefined;
  /** The parameters that get the row, or the loop's head. */
  patterns: t.Node[];
  variables: Variable[];
  /** Without leading underscores. */
  names: Set<string>;
  /** False where rows or a callback that cannot be read may bring more names. */
  showsAllNames: boolean;
}

/** A variable that the callback or the loop's head binds. */
export interface Variable {
  name: string;
  node: t.Identifier;
  /** What leads to it from the list of parameters; `undefined` behind a rest or a computed key. */
  path: Step[] | undefined;
}

/** An index, a key, or the expression of a default. */
export type Step = number | string | t.Node;

/** The keys of the rows. An `undefined` stands for any that cannot be read. */
type Keys = (string | undefined)[];
const UNREADABLE: Keys = [undefined];

export function fromTable({ call, origins, callbacks }: model.Table, code: Code): Table {
  const place = code.placeOf(call);
  const fn = callbacks[0]?.fn;
  // A parameter beyond the row is `done`, the context, or one that a marked callback asks for by name.
  const slots = Math.max(...origins.map((origin) => longestRow(origin, code)));
  // A function in `withValues` asks for all its names, and binds none.
  const binds = fn && code.meanings.markerOf(unwrap(callbacks[0]!.inner), place.scope) !== 'withValues';
  const patterns = binds ? parametersOf(fn).slice(0, slots) : [];
  const last = slots === Infinity && patterns.length > 1 && patterns.at(-1)!;
  if (last && last.type === 'Identifier' && mayBeDone(last.name)) patterns.pop();
  const keys = origins.flatMap((origin): Keys => {
    if (origin.call.type === 'TaggedTemplateExpression') return headingsOf(origin);
    const scope = code.placeOf(origin.call)?.scope;
    return origin.rows && scope ? keysOfRows({ node: origin.rows, scope }, code) : UNREADABLE;
  });
  const isOfTests = code.isTest(place);
  const names = namesFrom(patterns, fn ? keys : [...keys, ...UNREADABLE]);
  const isCertain = code.meanings.ofCallee(place).role !== undefined;
  return { place, body: fn ?? call, isCertain, isOfTests, origins, items: undefined, ...names };
}

/** How many values the callback gets at most. */
function longestRow({ call, method, rows }: model.Origin, code: Code): number {
  if (method === 'for' || call.type === 'TaggedTemplateExpression') return 1;
  const scope = code.placeOf(call)?.scope;
  const list = rows && scope && code.valueOf({ node: rows, scope });
  if (list?.node.type !== 'ArrayExpression' || list.node.elements.length === 0) return Infinity;
  return list.node.elements.reduce((longest, row) => {
    const node = row && code.valueOf({ node: row, scope: list.scope }).node;
    return Math.max(longest, node ? lengthOf(node) : 1);
  }, 1);
}

function lengthOf(row: t.Node): number {
  if (row.type === 'ObjectExpression' || row.type.endsWith('Literal')) return 1;
  const isKnown =
    row.type === 'ArrayExpression' && row.elements.every((value) => value?.type !== 'SpreadElement');
  return isKnown ? row.elements.length : Infinity;
}

/** False for a loop that only fills a list or calls JavaScript's own functions, such as `console.log`. */
export function mayDeclareTests(loop: model.Loop, { contents }: Code): boolean {
  const body = loop.type === 'statement' ? loop.body : loop.fn;
  if (loop.showsTests || !body) return true;
  return contents.calls.some(({ node, scope }) => {
    if (!holds(body, node) || /^(?:push|add|set)$/.test(lastName(unwrap(node.callee)) ?? '')) return false;
    const root = lastName(chainOf(node.callee).at(-1)!) ?? '';
    return scope.find(root) !== undefined || !(root in globalThis);
  });
}

export function fromLoop(loop: model.Loop, code: Code): Table {
  const { node, patterns: head, rows } = loop;
  const body = loop.type === 'statement' ? loop.body : (loop.fn?.body ?? loop.callback);
  // The analysis makes up the nodes of a counted loop's names, and types need the real ones.
  const declaration = node.type === 'ForStatement' && node.init?.type === 'VariableDeclaration' && node.init;
  const patterns = declaration ? declaration.declarations.map(({ id }) => id) : head;
  const place = code.placeOf(node);
  const written = rows ? keysOfRows({ node: rows, scope: place.scope }, code) : [];
  const keys = loop.type === 'callback' && !loop.fn ? [...written, ...UNREADABLE] : written;
  const isCertain = code.showsTests(body);
  return { place, body, isCertain, isOfTests: false, origins: [], items: rows, ...namesFrom(patterns, keys) };
}

function namesFrom(
  patterns: t.Node[],
  keys: Keys,
): Pick<Table, 'patterns' | 'variables' | 'names' | 'showsAllNames'> {
  const variables = patterns.flatMap((pattern, index) => variablesIn(pattern, [index]));
  const keyNames = keys.flatMap((key) => (key ? withoutUnderscores(key) : []));
  const names = new Set([...variables.map(({ name }) => name), ...keyNames].filter(Boolean));
  return { patterns, variables, names, showsAllNames: !keys.includes(undefined) };
}

function variablesIn(pattern: t.Node | null, path: Variable['path']): Variable[] {
  const node = pattern && unwrap(pattern);
  const into = (step: Step | undefined): Variable['path'] =>
    path && step !== undefined ? [...path, step] : undefined;
  switch (node?.type) {
    case 'Identifier':
      return [{ name: withoutUnderscores(node.name), node, path }];
    case 'AssignmentPattern':
      return variablesIn(node.left, into(node.right));
    case 'RestElement':
      return variablesIn(node.argument, undefined);
    case 'ArrayPattern':
      return node.elements.flatMap((element, index) => variablesIn(element, into(index)));
    case 'ObjectPattern':
      return node.properties.flatMap((property) => variablesIn(property, path));
    case 'ObjectProperty':
      return variablesIn(node.value, into(keyName(node.key, node.computed)));
    default:
      return [];
  }
}

/** `seen` ends a list that spreads itself, and reads a list that is spread many times only once. */
function keysOfRows(rows: Expression, code: Code, seen = new Set<t.Node>()): Keys {
  const { node, scope } = code.valueOf(rows);
  if (seen.has(node)) return [];
  seen.add(node);
  // An empty list is there to be filled.
  if (node.type !== 'ArrayExpression' || node.elements.length === 0) return UNREADABLE;
  return node.elements.flatMap((row) => {
    if (row?.type === 'SpreadElement') return keysOfRows({ node: row.argument, scope }, code, seen);
    return row ? keysOfRow({ node: row, scope }, code, seen) : [];
  });
}

const NO_PLAIN_OBJECT =
  /Literal$|^(?:New|Unary|Binary|Class|Function|ArrowFunction)Expression$|^FunctionDeclaration$/;

function keysOfRow(row: Expression, code: Code, seen: Set<t.Node>): Keys {
  const { node, scope } = code.valueOf(row);
  if (seen.has(node)) return [];
  if (node.type === 'ArrayExpression') {
    // A row of one object has that object's keys.
    const isLonger = node.elements.filter((value) => value?.type !== 'SpreadElement').length > 1;
    return isLonger || node.elements.length === 0 ? [] : keysOfRows({ node, scope }, code, seen);
  }
  seen.add(node);
  if (node.type === 'ObjectExpression')
    return keysOfObject(node, (rest) => keysOfRow({ node: rest, scope }, code, seen));
  const isUndefined = node.type === 'Identifier' && node.name === 'undefined';
  return isUndefined || NO_PLAIN_OBJECT.test(node.type) ? [] : UNREADABLE;
}

function keysOfObject({ properties }: t.ObjectExpression, keysOfSpread: (argument: t.Node) => Keys): Keys {
  return properties.flatMap((property) =>
    property.type === 'SpreadElement'
      ? keysOfSpread(property.argument)
      : keyName(property.key, property.computed),
  );
}

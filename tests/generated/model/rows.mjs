// Which tests and describes a suite registers, and the names that each has.
import { CHANGES } from '../helpers.mjs';
import { bind, bindingsOf, lengthOf } from '../patterns.mjs';
import { own } from '../probe.mjs';
import { isRunnable } from '../tree.mjs';

// Stand-ins for what the runner passes, which the probe shows as it shows the real ones.
export const DONE = () => {};
export const CONTEXT = Object.assign(() => {}, { task: { type: 'test' } });
export const SUITE = { tasks: [] };

export const bare = (name) => name.replace(/^_+/, '');

const isPlainObject = (value) => value?.constructor === Object;

/** What is bound wins over the keys of a row that is one plain object. */
function namesOf(bound, values) {
  const keys = values.length === 1 && isPlainObject(values[0]) ? Object.entries(values[0]) : [];
  return new Map([...bound, ...keys.filter(([key]) => !bound.some(([name]) => name === key))]);
}

/** What the runner passes after the row's values, if anything. */
function runnerArgument({ type, table, modifier, isFailing, parameters, wrappers = [] }, runner, values) {
  if (type !== 'test') return undefined;
  if (table.method === 'for') return CONTEXT;
  const takesDone =
    runner === 'jest' &&
    modifier !== 'concurrent' &&
    !isFailing &&
    wrappers.every((name) => name === 'keepLength');
  return takesDone && lengthOf(parameters) > values.length ? DONE : undefined;
}

/** The names to which a wrapper gives another value than the runner would have. */
function movedNames(parameters, values, passed) {
  const isMoved = ({ type }, index) => type === 'rest' || !Object.is(values[index], passed[index]);
  return parameters.filter(isMoved).flatMap(bindingsOf).map(bare);
}

function rowsOfTable(node, runner) {
  const { shape, method, place } = node.table;
  const rows = structuredClone(node.table.rows);
  // The runner makes the objects of a template's rows, so only their cells are branded.
  if (place === 'branded') (shape === 'template' ? rows.flatMap(Object.values) : rows).forEach(own);
  const spreads = method === 'each' && rows.every(Array.isArray);
  const change = CHANGES[node.wrappers?.[0]];
  // The second slot of `.for` is the context's.
  const parameters = method === 'for' ? node.parameters.slice(0, 1) : node.parameters;

  return rows.map((row, index) => {
    const values = spreads ? [...row] : [row];
    const extra = runnerArgument(node, runner, values);
    const passed = change?.(values) ?? (extra ? [...values, extra] : values);
    const bound = bind(parameters, passed, { useDefaults: false }).filter(([, value]) => value !== DONE);
    const moved = change ? movedNames(parameters, values, passed) : [];
    return { index, values, passed, moved, names: namesOf(bound, values) };
  });
}

function rowsOfLoop({ kind, rows, parameters, exit }) {
  const all = structuredClone(rows).map((item, index) => {
    const bound = bind(parameters, [item, index], { useDefaults: true });
    // A head that takes an array apart has its variables as the row's values, as a spread row of `.each` does.
    const isTakenApart = (kind === 'of' || kind === 'iterator') && parameters[0].type === 'array';
    const values = isTakenApart ? bound.map(([, value]) => value) : [item];
    return { index, values, bound, names: namesOf(bound, values) };
  });
  return all.filter(({ index }) => !exit || index === 0 || (index > 1 && exit !== 'break'));
}

/** Names lose their underscores, unless the row has both spellings. An inner row hides the names of outer ones. */
function withRow(outer, row) {
  const names = new Map(outer);
  for (const [spelling, value] of row.names) {
    names.delete(spelling);
    names.set(row.names.has(bare(spelling)) ? spelling : bare(spelling), value);
  }
  return names;
}

/** A loop is no scope: what it declares belongs to the describe around it, with the row of each turn. */
function declare({ body }, loopRows, parent, runner) {
  return body.filter(isRunnable).flatMap((child) => {
    if (child.type === 'loop')
      return rowsOfLoop(child).flatMap((row) => declare(child, [...loopRows, row], parent, runner));
    const rows = child.table ? rowsOfTable(child, runner) : [undefined];
    return rows.map((row) => register(child, loopRows, row, parent, runner));
  });
}

function register(node, loopRows, tableRow, parent, runner) {
  const ofType = (wanted) => (node.body ?? []).filter(({ type }) => type === wanted);
  const rows = tableRow ? [...loopRows, tableRow] : loopRows;
  const task = {
    node,
    parent,
    rows,
    row: rows.at(-1),
    passed: tableRow?.passed ?? [],
    closure: loopRows.at(-1)?.bound ?? [],
    names: rows.reduce(withRow, parent?.names ?? new Map()),
    hooks: ofType('hook'),
    extensions: [...(parent?.extensions ?? []), ...ofType('extension')],
    isSkipped: parent?.isSkipped || node.modifier === 'skip',
    isOnly: parent?.isOnly || node.modifier === 'only',
    isConcurrent: parent?.isConcurrent || node.modifier === 'concurrent',
  };
  task.children = node.body && declare(node, [], task, runner);
  return task;
}

function isSkippedByExtension({ extensions, names, row }) {
  return extensions.some(
    ({ skips }) => skips && (skips.name ? names.has(skips.name) : skips.index === row?.index),
  );
}

/**
 * The tree that the runner collects: a task for each row of a table, with `children` unless it is a test.
 * The root `isFocused` if an `only` leaves the other tests of its file out.
 */
export function collect(suite) {
  const root = register(suite, [], undefined, undefined, suite.runner);
  const tests = testsOf(root);
  root.isFocused = tests.some(({ isOnly, isSkipped }) => isOnly && (suite.runner === 'vitest' || !isSkipped));
  for (const test of tests) test.isSkipped ||= (root.isFocused && !test.isOnly) || isSkippedByExtension(test);
  return root;
}

export const tasksOf = (task) => [task, ...(task.children ?? []).flatMap(tasksOf)];
export const testsOf = (task) => tasksOf(task).filter(({ children }) => !children);
export const ancestorsOf = ({ parent }) => (parent ? [...ancestorsOf(parent), parent] : []);

/** The `[name, value]` pairs that a test's callback sees by position and by closure. */
export function boundByTest({ node, passed, closure }) {
  if (node.form === 'imported') return [['values', passed.filter((value) => value !== CONTEXT)]];
  return [...closure, ...bind(node.parameters, passed, { useDefaults: true })];
}

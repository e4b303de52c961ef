// Which tests and describes a suite registers, and the names that each has.
import { bind, lengthOf } from '../patterns.mjs';
import { own } from '../probe.mjs';

// Stand-ins for what the runner passes, which the probe shows as it shows the real ones.
export const DONE = () => {};
export const CONTEXT = Object.assign(() => {}, { task: {} });
export const SUITE = { tasks: [] };

export const bare = (name) => name.replace(/^_+/, '');

const isPlainObject = (value) => value?.constructor === Object;

/** What the runner passes after the row's values, if anything. */
function runnerArgument(node, runner, values) {
  if (node.type !== 'test') return undefined;
  if (node.table.method === 'for') return CONTEXT;
  const takesDone = runner === 'jest' && node.modifier !== 'concurrent';
  return takesDone && lengthOf(node.parameters) > values.length ? DONE : undefined;
}

function rowsOf(node, runner) {
  const { shape, method, place } = node.table;
  const rows = structuredClone(node.table.rows);
  // The runner makes the objects of a template's rows, so only their cells are branded.
  if (place === 'branded') (shape === 'template' ? rows.flatMap(Object.values) : rows).forEach(own);
  const spreads = method === 'each' && rows.every(Array.isArray);

  return rows.map((row, index) => {
    const values = spreads ? [...row] : [row];
    const extra = runnerArgument(node, runner, values);
    const passed = extra ? [...values, extra] : values;
    // The second slot of `.for` is the context's, also on a describe, where Vitest leaves it empty.
    const parameters = method === 'for' ? node.parameters.slice(0, 1) : node.parameters;
    const bound = bind(parameters, passed, { useDefaults: false }).filter(([, value]) => value !== DONE);
    const keys = values.length === 1 && isPlainObject(values[0]) ? Object.entries(values[0]) : [];
    const names = new Map([...bound, ...keys.filter(([key]) => !bound.some(([name]) => name === key))]);
    return { index, values, passed, names };
  });
}

/** Names lose their underscores, unless the row has both spellings. An inner row hides the names of outer ones. */
function withRow(outer, row) {
  const names = new Map(outer);
  for (const [spelling, value] of row?.names ?? []) {
    names.delete(spelling);
    names.set(row.names.has(bare(spelling)) ? spelling : bare(spelling), value);
  }
  return names;
}

function register(node, row, parent, runner) {
  const ofType = (wanted) => (node.body ?? []).filter(({ type }) => type === wanted);
  const task = {
    node,
    row,
    parent,
    names: withRow(parent?.names ?? [], row),
    hooks: ofType('hook'),
    extensions: [...(parent?.extensions ?? []), ...ofType('extension')],
    isSkipped: parent?.isSkipped || node.modifier === 'skip',
    isConcurrent: parent?.isConcurrent || node.modifier === 'concurrent',
  };
  const skips = ({ skips: rule }) =>
    rule && (rule.name ? task.names.has(rule.name) : rule.index === row?.index);
  if (node.type === 'test') task.isSkipped ||= task.extensions.some(skips);
  task.children = node.body
    ?.filter(({ type }) => type === 'test' || type === 'describe')
    .flatMap((child) =>
      (child.table ? rowsOf(child, runner) : [undefined]).map((each) => register(child, each, task, runner)),
    );
  return task;
}

/** The tree that the runner collects: a task for each row of a table, with `children` unless it is a test. */
export const collect = (suite) => register(suite, undefined, undefined, suite.runner);

export const tasksOf = (task) => [task, ...(task.children ?? []).flatMap(tasksOf)];
export const testsOf = (task) => tasksOf(task).filter(({ children }) => !children);
export const ancestorsOf = ({ parent }) => (parent ? [...ancestorsOf(parent), parent] : []);

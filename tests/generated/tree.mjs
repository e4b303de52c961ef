// A suite is `{ id, runner, retries, keepsRefusal, isTopLevel, isPlain, body }`, and a body holds nodes of these types, each with an `id`:
//   describe    title, modifier, table, parameters, via, wrappers, isHomeMade, body
//   test        the same without a body, and form, outcome, pause, isFailing, repeats, hasFixture, isMarked, asks
//   loop        kind, rows, parameters, exit, hasBraces, body
//   hook        kind, isMarked, parameters, form, pause, cleansUp, wrappers, via, isCalled
//   extension   priority, provides, skips, sharing

export const isRunnable = ({ type }) => type === 'test' || type === 'describe' || type === 'loop';

export const nodesOf = ({ body = [] }) => body.flatMap((node) => [node, ...nodesOf(node)]);

/** A copy in which each node is what `change` gives for it: a node, or a list of nodes. */
export function mapNodes(parent, change) {
  if (!parent.body) return parent;
  return { ...parent, body: parent.body.flatMap((node) => change(mapNodes(node, change))) };
}

export const without = (suite, ids) => mapNodes(suite, (node) => (ids.has(node.id) ? [] : node));

// A suite is `{ id, runner, retries, keepsRefusal, isTopLevel, body }`, and a body holds nodes of these types, each with an `id`:
//   describe    title, modifier, table, parameters, body
//   test        title, modifier, table, parameters, form, outcome, pause
//   hook        kind, isMarked, parameters, form, pause, cleansUp
//   extension   priority, provides, skips

export const nodesOf = ({ body = [] }) => body.flatMap((node) => [node, ...nodesOf(node)]);

/** A copy in which each node is what `change` gives for it: a node, or a list of nodes. */
export function mapNodes(parent, change) {
  if (!parent.body) return parent;
  return { ...parent, body: parent.body.flatMap((node) => change(mapNodes(node, change))) };
}

export const without = (suite, ids) => mapNodes(suite, (node) => (ids.has(node.id) ? [] : node));

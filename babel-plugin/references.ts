/** Keeps Babel's scopes true after edits that were made on bare nodes. */
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { forEachChild } from '../analysis/children.js';

/**
 * Plugins such as macros edit through `binding.referencePaths` and their parents, and the path of a node that was
 * moved leads nowhere. This makes new paths for those nodes alone: a whole traversal would cost as much again as
 * all the rest of the plugin. `mentions` are the names that the edits copied, as from a title.
 */
export function refreshPaths(program: NodePath<t.Program>, moved: Set<t.Node>, mentions: Set<t.Node>): void {
  const leadsToMoved = new Set<t.Node>();
  function search(node: t.Node, parent: t.Node): void {
    forEachChild(node, search, node);
    if (moved.has(node) || mentions.has(node) || leadsToMoved.has(node)) leadsToMoved.add(node).add(parent);
  }

  const bindings = new Set<Binding>();
  const newPaths = new Map<t.Node, NodePath>();
  function refresh(path: NodePath): void {
    const { node } = path;
    const binding = node.type === 'Identifier' && path.scope.getBinding(node.name);
    if (binding) {
      bindings.add(binding);
      newPaths.set(node, path);
      if (mentions.has(node) && path.isReferenced()) binding.reference(path);
    }
    const keys = new Set<string>();
    forEachChild(
      node,
      (child, isMoved, key) => (isMoved || leadsToMoved.has(child)) && keys.add(key),
      moved.has(node),
    );
    // Getting a child's path also tells it of its parent's new one.
    for (const child of [...keys].flatMap((key) => path.get(key) as NodePath | NodePath[])) {
      if (leadsToMoved.has(child.node)) refresh(child);
    }
  }

  forEachChild(program.node, search, program.node);
  refresh(program);
  for (const binding of bindings) {
    const paths = binding.referencePaths.map((path) => newPaths.get(path.node) ?? path);
    binding.referencePaths = [...new Set(paths)];
  }
}

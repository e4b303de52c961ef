/** Keeps Babel's scopes true after edits that were made on bare nodes. */
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';

/** Plugins such as macros edit through `binding.referencePaths`, and the path of a moved node leads nowhere. */
export function refreshReferences(program: NodePath<t.Program>): void {
  const found = new Map<Binding, Map<t.Node, NodePath>>();
  program.traverse({
    ReferencedIdentifier(path) {
      const binding = path.scope.getBinding(path.node.name);
      if (binding) found.set(binding, (found.get(binding) ?? new Map()).set(path.node, path));
    },
  });
  for (const [binding, paths] of found) {
    const known = binding.referencePaths.map((path) => paths.get(path.node) ?? path);
    binding.referencePaths = [...new Set([...known, ...paths.values()])];
    binding.references = binding.referencePaths.length;
    binding.referenced = true;
  }
}

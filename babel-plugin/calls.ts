/**
 * Finds a file's calls. A Babel traversal would add a tenth to the time of the whole transform, so this
 * walks bare nodes and builds the paths down to a call only when its scope is asked for.
 */
import type { NodePath, Scope } from '@babel/traverse';
import type * as t from '@babel/types';

export type VisitorKeys = Record<string, readonly string[] | undefined>;

interface Step {
  key: string;
  index: number | undefined;
  path?: NodePath;
  /** The paths of the list that the walk is in below this step. */
  list?: { key: string; paths: NodePath[] };
}

export function forEachCall(
  program: NodePath<t.Program>,
  visitorKeys: VisitorKeys,
  visit: (call: t.CallExpression, scope: () => Scope) => void,
): void {
  const trail: Step[] = [{ key: '', index: undefined, path: program }];

  function pathAt(depth: number): NodePath {
    const step = trail[depth]!;
    if (step.path) return step.path;
    const parentPath = pathAt(depth - 1);
    if (step.index === undefined) return (step.path = parentPath.get(step.key) as NodePath);
    const parent = trail[depth - 1]!;
    if (parent.list?.key !== step.key) {
      parent.list = { key: step.key, paths: parentPath.get(step.key) as NodePath[] };
    }
    return (step.path = parent.list.paths[step.index]!);
  }
  const scope = (): Scope => pathAt(trail.length - 1).scope;

  function descend(node: t.Node | null | undefined, key: string, index?: number): void {
    if (!node || !visitorKeys[node.type]?.length) return;
    trail.push({ key, index });
    walk(node);
    trail.pop();
  }

  function walk(node: t.Node): void {
    if (node.type === 'CallExpression') visit(node, scope);
    for (const key of visitorKeys[node.type]!) {
      const child = (node as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[key];
      if (!Array.isArray(child)) descend(child, key);
      else for (let index = 0; index < child.length; index++) descend(child[index], key, index);
    }
  }

  walk(program.node);
}

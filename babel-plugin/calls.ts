/**
 * Finds a file's calls. A Babel traversal would add a tenth to the time of the whole transform, so this
 * walks bare nodes and builds the paths down to a call only when its scope is asked for.
 */
import type { NodePath, Scope } from '@babel/traverse';
import type * as t from '@babel/types';
import type { Call } from './syntax.js';

export type VisitorKeys = Record<string, readonly string[] | undefined>;

type Children = Record<string, t.Node | (t.Node | null)[] | null | undefined>;

/** A node, and where its parent holds it. */
export interface Place<Node extends t.Node = t.Node> {
  node: Node;
  parent: Place | undefined;
  key: string;
  index: number | undefined;
  path: NodePath | undefined;
  /** Babel builds the paths of a whole list to give one of them, so the last list is kept. */
  list: { key: string; paths: NodePath[] } | undefined;
}

const childrenOf = (node: t.Node): Children => node as unknown as Children;

/** Calls and tagged templates in source order, each before those inside it. */
export function callsIn(program: NodePath<t.Program>, visitorKeys: VisitorKeys): Place<Call>[] {
  const calls: Place<Call>[] = [];

  function walk(node: t.Node, parent?: Place, key = '', index?: number): void {
    const { type } = node;
    // Half of all nodes are names, and only a parameter's decorators can hold a call.
    if (type === 'Identifier' && !node.decorators) return;
    const keys = visitorKeys[type];
    if (!keys?.length) return;
    const place: Place = { node, parent, key, index, path: parent ? undefined : program, list: undefined };
    if (type === 'CallExpression' || type === 'TaggedTemplateExpression') calls.push(place as Place<Call>);
    for (const childKey of keys) {
      const child = childrenOf(node)[childKey];
      if (Array.isArray(child)) {
        for (let at = 0; at < child.length; at++) if (child[at]) walk(child[at]!, place, childKey, at);
      } else if (child) walk(child, place, childKey);
    }
  }

  walk(program.node);
  return calls;
}

export const scopeAt = (place: Place): Scope => pathAt(place).scope;

function pathAt(place: Place): NodePath {
  if (place.path) return place.path;
  const { key, index } = place;
  const parent = place.parent!;
  if (index === undefined) return (place.path = pathAt(parent).get(key) as NodePath);
  if (parent.list?.key !== key) parent.list = { key, paths: pathAt(parent).get(key) as NodePath[] };
  return (place.path = parent.list.paths[index]!);
}

export function replaceAt({ parent, key, index }: Place, node: t.Node): void {
  const siblings = childrenOf(parent!.node);
  if (index === undefined) siblings[key] = node;
  else (siblings[key] as t.Node[])[index] = node;
}

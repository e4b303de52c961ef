/** Applies edits to Babel's syntax tree. */
import type * as t from '@babel/types';
import { forEachChild, isLeaf } from '../analysis/children.js';
import type { Edit, Plan } from '../analysis/model.js';
import { type FunctionNode, groupBy, isMember } from '../analysis/syntax.js';

/** The host's own `@babel/types`, which may be another major version than ours. */
export type Types = typeof t;

/** Where a parent holds a node that has edits. */
export interface Slot {
  parent: t.Node;
  key: string;
  index: number | undefined;
  edits: Edit[];
}

type Children = Record<string, t.Node | t.Node[]>;

/** From the inside out. */
export function slotsOf(program: t.Program, plan: Plan): Slot[] {
  const byNode = groupBy(plan.edits, ({ node }) => node);
  const slots: Slot[] = [];
  function visit(node: t.Node, parent: t.Node, key: string, index?: number): void {
    if (!isLeaf(node)) forEachChild(node, visit, node);
    const edits = byNode.get(node);
    if (edits) slots.push({ parent, key, index, edits });
  }
  forEachChild(program, visit, program);
  return slots;
}

/** The nodes of the source that an edit gives a new parent. */
export function movedBy(edit: Edit): t.Node[] {
  if (edit.type === 'bind') return [edit.node.body];
  if (edit.type === 'await') return [edit.node, edit.node.argument];
  if (edit.type !== 'spread') return [edit.node];
  const { node } = edit;
  return node.type === 'TaggedTemplateExpression' ? [node.tag, node.quasi] : node.arguments;
}

/**
 * The statements that are added have no place in the source, which keeps them out of coverage counts.
 * Gives the new mentions of the user's variables.
 */
export function rewrite(types: Types, slots: Slot[], { locals }: Plan): Set<t.Node> {
  const mentions = new Set<t.Node>();
  // Plain objects for the frequent nodes: the builders' validation would cost more than all the rest.
  const name = (text: string): t.Identifier => ({ type: 'Identifier', name: text });
  const call = (callee: t.Node, args: t.Node[], loc?: t.SourceLocation | null): t.CallExpression =>
    ({ type: 'CallExpression', callee, arguments: args, loc }) as t.CallExpression;
  const callOn = (object: string, method: string, ...args: t.Node[]): t.CallExpression =>
    call(types.memberExpression(name(object), name(method)), args);
  const constant = (id: string, value: t.Expression): t.Statement =>
    types.variableDeclaration('const', [types.variableDeclarator(name(id), value)]);
  const objectOf = (names: string[]): t.Expression =>
    types.objectExpression(
      names.map((key) =>
        key === '__proto__'
          ? types.objectProperty(copy(key), name(key), true)
          : types.objectProperty(name(key), name(key), false, true),
      ),
    );

  function copy(value: string | t.Expression): t.Expression {
    if (typeof value === 'string') {
      // With its raw text, the printer does not search it for what to escape.
      const extra = /^[ !#-[\]-~]*$/.test(value) ? { raw: `"${value}"`, rawValue: value } : undefined;
      return { type: 'StringLiteral', value, extra };
    }
    const clone = types.removeComments(types.cloneNode(value, true, true));
    types.traverseFast(clone, (node) => void (node.type === 'Identifier' && mentions.add(node)));
    return clone;
  }

  function spread(node: t.CallExpression | t.TaggedTemplateExpression, helper: string): t.Node {
    if (node.type !== 'TaggedTemplateExpression') {
      node.arguments = [types.spreadElement(call(name(helper), node.arguments))];
      return node;
    }
    const { tag, quasi, loc } = node;
    // A stack shows a tagged template at its backtick and a call at its name, so the name takes that place.
    (isMember(tag) ? tag.property : tag).loc = quasi.loc;
    const template = { type: 'TaggedTemplateExpression', tag: name(helper), quasi };
    return types.inheritsComments(
      call(tag, [{ type: 'SpreadElement', argument: template } as t.Node], loc),
      node,
    );
  }

  function startBody(fn: FunctionNode, statement: t.Statement): t.Node {
    if (fn.body.type !== 'BlockStatement') {
      // Coverage counts an expression body as a statement, and so the `return` that takes its place.
      const result = { ...types.returnStatement(fn.body), loc: fn.body.loc };
      Object.assign(fn, { body: { ...types.blockStatement([result]), loc: result.loc }, expression: false });
    }
    (fn.body as t.BlockStatement).body.unshift(statement);
    return fn;
  }

  function apply(node: t.Node, edit: Edit): t.Node {
    const { loop, item } = locals;
    switch (edit.type) {
      case 'wrap':
        return call(name(edit.helper), [node, ...edit.extra.map(copy)], node.loc);
      case 'spread':
        return spread(node as t.CallExpression, edit.helper);
      case 'reuse': {
        const expressions = [call(name(edit.helper), [copy(edit.callee)]), node as t.Expression];
        return { ...types.sequenceExpression(expressions), loc: node.loc };
      }
      case 'loop': {
        const end = types.blockStatement([types.expressionStatement(callOn(loop, 'end'))]);
        return types.blockStatement([
          constant(loop, call(name(edit.helper), [copy(edit.site)], node.loc)),
          types.tryStatement(types.blockStatement([node as t.Statement]), null, end),
        ]);
      }
      case 'next': {
        const next = types.expressionStatement(callOn(loop, 'next', objectOf(edit.names)));
        return types.blockStatement([next, node as t.Statement]);
      }
      case 'over':
        return callOn(loop, 'over', node);
      case 'bind':
        return startBody(edit.node, constant(item, call(name(edit.helper), [objectOf(edit.names)])));
      case 'await':
        edit.node.argument = callOn(item, 'pause', edit.node.argument);
        return { ...callOn(item, 'resume', node), loc: node.loc };
    }
  }

  for (const { parent, key, index, edits } of slots) {
    const children = parent as unknown as Children;
    if (index === undefined) children[key] = edits.reduce(apply, children[key] as t.Node);
    else {
      const list = children[key] as t.Node[];
      list[index] = edits.reduce(apply, list[index]!);
    }
  }
  return mentions;
}

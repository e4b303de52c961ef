/** Carries the edits that were planned for what the user wrote over to what a compiler has made of it. */
import type * as t from '@babel/types';
import type MagicString from 'magic-string';
import type { Edit, Plan } from '../analysis/model.js';
import { isInlineFunction } from '../analysis/syntax.js';
import { kindOf, NoTwin, type Twins } from './twins.js';

/** Gives the plan for `text`, which is the compiled one. */
export function carryOver(plan: Plan, twins: Twins, text: MagicString): Plan {
  const carrier = new Carrier(twins, text, plan.locals.loop);
  return { ...plan, edits: plan.edits.flatMap((edit) => carrier.carry(edit) ?? []) };
}

const contains = (outer: t.Node, inner: t.Node): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;

/** `splice` reads only the offsets of a node that it surrounds. */
const stretch = (start: number, end: number): t.Node => ({ type: 'Noop', start, end });

/** The identifiers that a pattern or a declaration binds. */
function boundBy(node: t.Node | null | undefined): t.Identifier[] {
  switch (node?.type) {
    case 'Identifier':
      return [node];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => boundBy(id));
    case 'AssignmentPattern':
      return boundBy(node.left);
    case 'RestElement':
      return boundBy(node.argument);
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy);
    case 'ObjectPattern':
      return node.properties.flatMap((item) => boundBy(item.type === 'RestElement' ? item : item.value));
    default:
      return [];
  }
}

interface Variables {
  /** As in an object literal: `os`, or `os: os2` if the compiler has renamed the variable. */
  names: string[];
  /** The function or the statement that gives the last of them its value. */
  holder: t.Node | undefined;
}

class Carrier {
  constructor(
    private readonly twins: Twins,
    private readonly text: MagicString,
    /** The variable that the edits of a loop share. */
    private readonly loop: string,
  ) {}

  carry(edit: Edit): Edit | undefined {
    const { twins } = this;
    const twinOf = <Node extends t.Node>(node: Node): Node => twins.of(node) as Node;
    const wholeTwinOf = (node: t.Node): t.Node => twins.linkOf(twins.of(node)).whole;
    switch (edit.type) {
      case 'wrap': {
        const extra = edit.extra.map((item) => (typeof item === 'string' ? item : twinOf(item)));
        return { ...edit, node: wholeTwinOf(edit.node), extra };
      }
      case 'reuse':
        return { ...edit, node: twinOf(edit.node), callee: twinOf(edit.callee) };
      case 'over':
        // For ES5 the loop counts through an array, and the row has only what the loop's head names.
        if (twinOf(twins.linkOf(edit.node).parent).type !== 'ForOfStatement') return undefined;
        return { ...edit, node: wholeTwinOf(edit.node) };
      case 'loop':
        return { ...edit, node: this.wholeLoop(edit.node) };
      case 'next':
        return this.carryNext(edit);
      case 'bind':
        return this.carryBind(edit);
      default:
        if (kindOf(twinOf(edit.node)) !== kindOf(edit.node)) throw new NoTwin(edit.node);
        return { ...edit, node: twinOf(edit.node) } as Edit;
    }
  }

  private wholeLoop(node: t.Node): t.Node {
    return node.type === 'LabeledStatement'
      ? this.wholeLoop(node.body)
      : this.withLabels(this.twins.of(node));
  }

  private withLabels(statement: t.Node): t.Node {
    const { parent } = this.twins.linkOf(statement);
    return parent.type === 'LabeledStatement' ? this.withLabels(parent) : statement;
  }

  /** For an older target, a compiler declares the loop's variables in its body. The edit has to come after that. */
  private carryNext(edit: Edit & { type: 'next' }): Edit {
    const loop = this.twins.linkOf(edit.node).parent as t.For;
    const twin = this.twins.of(loop) as t.For;
    const head = loop.type === 'ForStatement' ? loop.init : loop.left;
    const bound = head?.type === 'VariableDeclaration' ? boundBy(head) : [];
    const { names, holder } = this.variables(edit.names, bound, twin);
    if (!holder || (contains(twin, holder) && !contains(twin.body, holder)))
      return { ...edit, names, node: twin.body };
    if (!contains(twin, holder)) this.handOver(twin, holder.end!);
    const { parent: block } = this.twins.linkOf(holder);
    return { ...edit, names, node: stretch(holder.end!, (block as t.BlockStatement).body.at(-1)!.end!) };
  }

  /** The compiler has moved the body of `twin` into a function outside it. That gets the loop's variable at `offset`. */
  private handOver(twin: t.For, offset: number): void {
    const { text, loop } = this;
    const passed = `${loop}At${twin.start}`;
    text.prependRight(twin.body.start!, `{ var ${passed} = ${loop}; `).appendLeft(twin.body.end!, ' }');
    text.appendLeft(offset, ` const ${loop} = ${passed};`);
  }

  private carryBind(edit: Edit & { type: 'bind' }): Edit {
    const twin = this.twins.of(edit.node);
    const { names, holder = twin } = this.variables(edit.names, edit.node.params.flatMap(boundBy), twin);
    if (holder.type === 'CallExpression') throw new NoTwin(edit.node);
    // `splice` writes after a block's first character, which here is the last one of the statement.
    const node = isInlineFunction(holder)
      ? holder
      : { body: { type: 'BlockStatement', directives: [], start: holder.end! - 1 } };
    return { ...edit, names, node } as Edit;
  }

  /** Looks for the twins of the variables `bound`, first of all in `place`. */
  private variables(wanted: string[], bound: t.Identifier[], place: t.Node): Variables {
    let last: { at: number; holder: t.Node } | undefined;
    const names = wanted.map((name) => {
      const variable = bound.find((identifier) => identifier.name === name);
      if (!variable) return name;
      const twins = this.twins.startingWith(variable);
      const declared = twins.filter((twin): twin is t.Identifier => this.holderOf(twin) !== undefined);
      // A compiler's own variables may be mapped to the same place. One that it has renamed is `os2`, `os_1` or `_os`.
      const stem = (text: string): string => text.replace(/^_+|[_\d]+$/g, '');
      const alike = declared.filter((twin) => stem(twin.name) === stem(name));
      const candidates = alike.length > 0 ? alike : declared;
      const twin = candidates.find((candidate) => contains(place, candidate)) ?? candidates[0];
      if (!twin) throw new NoTwin(variable);
      // For ES5, the default of a parameter becomes an `if`.
      const defaulting = twins.find(({ type }) => type === 'IfStatement');
      const at = (defaulting ?? twin).start!;
      if (!last || at > last.at) last = { at, holder: defaulting ?? this.holderOf(twin)! };
      return twin.name === name ? name : `${name}: ${twin.name}`;
    });
    return { names, holder: last?.holder };
  }

  /** The declaration or the function that binds a compiled identifier. `undefined` if this is only a use of it. */
  private holderOf(identifier: t.Node): t.Node | undefined {
    if (identifier.type !== 'Identifier') return undefined;
    for (let node: t.Node = identifier; node.type !== 'Program'; node = this.twins.linkOf(node).parent) {
      if (node.type === 'VariableDeclaration') return boundBy(node).includes(identifier) ? node : undefined;
      if ('params' in node)
        return (node.params as t.Node[]).flatMap(boundBy).includes(identifier) ? node : undefined;
    }
    return undefined;
  }
}

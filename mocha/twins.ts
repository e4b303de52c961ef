/** Finds what a compiler has made of a node that the user wrote, its twin, by the compiler's source map. */
import type * as t from '@babel/types';
import { decodedMappings, type EncodedSourceMap, TraceMap } from '@jridgewell/trace-mapping';
import { forEachChild } from '../analysis/children.js';
import { lineStartsIn } from '../analysis/position.js';
import { type Call, isCall, lastName, unwrap } from '../analysis/syntax.js';

export interface Parsed {
  code: string;
  program: t.Program;
}

/** Where a node stands in its parent. Parentheses and type assertions do not count as parents. */
export interface Link {
  parent: t.Node;
  key: string;
  index: number | undefined;
  /** The node with its parentheses. */
  whole: t.Node;
}

/** Thrown for a node that the compiler has dropped, or changed beyond recognition. */
export class NoTwin extends Error {
  constructor(readonly node: t.Node) {
    super();
  }
}

/** Kinds of node that a compiler turns into each other for an older target. */
export const kindOf = ({ type }: t.Node): string =>
  type
    .replace(/^For(?:Of|In)/, 'For')
    .replace(/^Yield/, 'Await')
    .replace(/^(?:OptionalCall|TaggedTemplate)/, 'Call');

/** Such a node starts where others do, or may be a name. */
const isFoundFromParent = ({ parent, key }: Link): boolean =>
  ['callee', 'tag', 'object'].includes(key) ||
  parent.type === 'SpreadElement' ||
  (parent.type === 'ForOfStatement' && key === 'right');

/** Compilers disagree on whether `(a).b` and `(a) => b` start at the parenthesis. */
const OPENING = /(?:[\s(]|\/\*[^]*?\*\/|\/\/.*)*/y;

/** The same in compiled code, where the call of an import is `(0, module.name)()`. */
const COMPILED_OPENING = /\(*(?:(?<=\()0, ?)?/y;

function add<Value>(lists: Map<number, Value[]>, key: number, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** In `(<any>it).each(rows)`, compiled code starts with `it`. */
function firstPartOf(whole: t.Node): t.Node {
  const node = unwrap(whole) as t.Node & { callee?: t.Node; tag?: t.Node; object?: t.Node };
  const part = node.type !== 'NewExpression' && (node.callee ?? node.tag ?? node.object);
  return part ? firstPartOf(part) : node;
}

const argumentsIn = (node: t.Node): t.Node[] => ('arguments' in node ? node.arguments : []);

export class Twins {
  private readonly links = new Map<t.Node, Link>();
  /** The compiled nodes, outermost first, by the offset in the written text that each starts at. */
  private readonly byOrigin = new Map<number, t.Node[]>();
  private readonly code: string;

  constructor(written: Parsed, compiled: Parsed, map: EncodedSourceMap) {
    this.code = written.code;
    this.walk(written.program, () => {});
    const origins = this.originsIn(compiled.code, map);
    this.walk(compiled.program, (node) => {
      // A counter that nyc puts ahead of a statement takes that statement's point.
      if (node.type.endsWith('Statement') && !origins.has(node.start!))
        origins.set(node.start!, this.originsAhead(node, origins));
      COMPILED_OPENING.lastIndex = node.start!;
      const end = node.start! + COMPILED_OPENING.exec(compiled.code)![0].length;
      for (let offset = node.start!; offset <= end; offset++)
        for (const origin of origins.get(offset) ?? []) add(this.byOrigin, origin, node);
    });
  }

  /** For a node of either tree. */
  linkOf(node: t.Node): Link {
    return this.links.get(unwrap(node))!;
  }

  /** The compiled nodes that start where `node` does. */
  startingWith(node: t.Node): t.Node[] {
    const starts = new Set([node, firstPartOf(node)].map(({ start }) => this.firstWordAt(start!)));
    return [...starts].flatMap((start) => this.byOrigin.get(start) ?? []);
  }

  of(node: t.Node): t.Node {
    const twin = this.find(unwrap(node));
    if (!twin) throw new NoTwin(node);
    return unwrap(twin);
  }

  private find(node: t.Node): t.Node | undefined {
    const { parent, key, index } = this.linkOf(node);
    if (key === 'arguments') {
      const compiled = argumentsIn(this.of(parent));
      if (compiled.length === argumentsIn(parent).length) return compiled[index!];
      return this.startingWith(node).find((twin) => compiled.some((given) => unwrap(given) === twin));
    }
    const alike = this.startingWith(node).filter((twin) => kindOf(twin) === kindOf(node));
    const call = isCall(node) && this.callWithArgumentsOf(node, alike);
    if (call) return call;
    if (isFoundFromParent(this.linkOf(node))) return Reflect.get(this.of(parent), key) as t.Node | undefined;
    // A name may have become `module.name`, so it is known by its place and not by its kind.
    if (node.type === 'Identifier')
      return this.startingWith(node).find((twin) => this.linkOf(twin).key === key);
    return alike[0];
  }

  /** The calls of a chain share their start, and an optional call may lose it, but no two arguments start alike. */
  private callWithArgumentsOf(call: Call, alike: t.Node[]): t.Node | undefined {
    const method = lastName(unwrap(call.callee));
    const links = call.arguments
      .flatMap((argument) => this.startingWith(argument))
      .map((twin) => this.linkOf(twin));
    const isSame = (twin: t.Node): boolean =>
      alike.includes(twin) ||
      (isCall(twin) && method !== undefined && lastName(unwrap(twin.callee)) === method);
    return links.find(({ parent, key }) => key === 'arguments' && isSame(parent))?.parent;
  }

  /** The map's points, as offsets. Code that a compiler adds has none, and must not be taken for its neighbour. */
  private originsIn(compiled: string, map: EncodedSourceMap): Map<number, number[]> {
    const [starts, writtenStarts] = [lineStartsIn(compiled), lineStartsIn(this.code)];
    const origins = new Map<number, number[]>();
    decodedMappings(new TraceMap(map)).forEach((segments, line) => {
      for (const [column, , writtenLine, writtenColumn] of segments) {
        if (writtenLine === undefined) continue;
        // esbuild maps the indentation ahead of a statement.
        let offset = starts[line]! + column;
        while (compiled[offset] === ' ') offset++;
        add(origins, offset, this.firstWordAt(writtenStarts[writtenLine]! + writtenColumn!));
      }
    });
    return origins;
  }

  private originsAhead(statement: t.Node, origins: Map<number, number[]>): number[] {
    const { parent, key, index } = this.linkOf(statement);
    const ahead = index ? (Reflect.get(parent, key) as t.Node[])[index - 1]! : undefined;
    const isCounter = ahead?.type === 'ExpressionStatement' && ahead.expression.type === 'UpdateExpression';
    return (isCounter && origins.get(ahead.start!)) || [];
  }

  private firstWordAt(offset: number): number {
    OPENING.lastIndex = offset;
    return offset + (OPENING.exec(this.code)?.[0].length ?? 0);
  }

  private walk(parent: t.Node, visit: (node: t.Node) => void): void {
    const visitChild = (child: t.Node, _: undefined, key: string, index?: number): void => {
      const node = unwrap(child);
      this.links.set(node, { parent, key, index, whole: child });
      visit(node);
      this.walk(node, visit);
    };
    forEachChild(parent, visitChild, undefined);
  }
}

/** Which tables a hook gets rows from. The source shows that only where no helper function stands between the two. */
import type * as t from '@babel/types';
import { type Place, withWrappers } from '../../analysis/calls.js';
import { type Call, lastName, unwrap } from '../../analysis/syntax.js';
import type { Asker } from './askers.js';
import type { Code } from './code.js';
import { isOncePerRow } from './runners.js';
import type { Table } from './tables.js';
import { holds } from './tree.js';

function functionsAround(place: Place): Place[] {
  const functions: Place[] = [];
  for (let outer = place.parent; outer; outer = outer.parent) {
    if ('params' in outer.node) functions.push(outer);
  }
  return functions;
}

const isArgument = (fn: Place): boolean => withWrappers(fn).key === 'arguments';

const isLoopBody = (fn: Place): boolean =>
  isArgument(fn) &&
  /^(?:forEach|map)$/.test(lastName(unwrap((withWrappers(fn).parent!.node as Call).callee)) ?? '');

/** Whether it is in a function that can be called from anywhere. */
export const isInHelper = (place: Place): boolean => !functionsAround(place).every(isArgument);

/** The node that holds the tests that it is sure to apply to; `undefined` for the whole file. */
export function reachOf({ place, kind }: Asker): t.Node | undefined {
  return kind === 'test' ? place.node : functionsAround(place).find((fn) => !isLoopBody(fn))?.node;
}

export class Tables {
  /** In source order. */
  private readonly all: Table[];
  private readonly inHelpers: Table[];
  private readonly byBody = new Map<t.Node, Table[]>();

  constructor(
    tables: Table[],
    private readonly code: Code,
  ) {
    this.all = tables.toSorted((a, b) => a.place.node.start! - b.place.node.start!);
    this.inHelpers = this.all.filter(({ place }) => isInHelper(place));
    for (const table of this.all) {
      if (!this.byBody.get(table.body)?.push(table)) this.byBody.set(table.body, [table]);
    }
  }

  surelyOf(asker: Asker): Table[] {
    if (asker.kind === 'unknown') return [];
    const takesTests = !isOncePerRow(asker.hook?.name);
    return this.insideOrAround(reachOf(asker), asker.place).filter(
      ({ isCertain, isOfTests }) => isCertain && (takesTests || !isOfTests),
    );
  }

  possiblyOf({ place, kind, isMarked }: Asker): Table[] {
    if (isInHelper(place) || (kind === 'unknown' && isMarked)) return this.all;
    const block = kind === 'test' ? place : this.code.describeAround(place);
    return block ? [...new Set([...this.insideOrAround(block.node, place), ...this.inHelpers])] : this.all;
  }

  /** Those that are sure to declare tests, in or around the `describe` that holds this offset of the file. */
  near(offset: number): Table[] {
    const block = this.code.contents.calls.findLast(
      (call) =>
        call.node.start! <= offset &&
        offset < call.node.end! &&
        this.code.meanings.ofCallee(call).role === 'describe',
    );
    const tables = block
      ? this.all.filter(({ place }) => holds(place.node, block.node) || holds(block.node, place.node))
      : this.all;
    return tables.filter(({ isCertain }) => isCertain);
  }

  private insideOrAround(block: t.Node | undefined, place: Place): Table[] {
    if (!block) return this.all;
    const tables = new Set<Table>();
    for (let outer: Place | undefined = place; outer; outer = outer.parent) {
      for (const table of this.byBody.get(outer.node) ?? []) tables.add(table);
    }
    for (const table of this.all.slice(this.firstFrom(block.start!), this.firstFrom(block.end!))) {
      if (holds(block, table.place.node)) tables.add(table);
    }
    return [...tables];
  }

  /** A binary search, so that a file of many blocks is not searched once for each. */
  private firstFrom(offset: number): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle]!.place.node.start! < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

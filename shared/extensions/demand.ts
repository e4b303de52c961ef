/**
 * Which shared values are still needed. Each value watches just one of the tests that may yet ask for it, and is
 * looked at again only when that one is done. So the time is linear, however many values are open.
 */
import type { Node } from '../rows/tree.js';
import type { SharedValue } from './open-values.js';

/** A test, or one run of a `beforeAll`, `afterAll` or `aroundAll` hook. */
export type Asker = Node | { block: Node };

export class Demand {
  private readonly askers = new WeakMap<SharedValue, Set<Asker>>();
  private readonly watchers = new Map<Asker, Set<SharedValue>>();
  private readonly done = new Set<Asker>();
  /** The values whose watched asker is done, or may have been given up. */
  private readonly doubtful = new Set<SharedValue>();
  private order: { tests: Node[]; indexes: Map<Node, number>; reached: number } | undefined;

  constructor(private readonly willRun: (test: Node) => boolean) {}

  /** `askers` are all that have the value's row values. */
  add(value: SharedValue, askers: Set<Asker>, asker: Asker): void {
    // It may be on a retry, or its row may have changed since the askers were grouped.
    askers.add(asker);
    this.done.delete(asker);
    if (this.askers.has(value)) return;
    this.askers.set(value, askers);
    this.doubtful.add(value);
  }

  finish(asker: Asker): void {
    this.done.add(asker);
    this.doubt(asker);
  }

  /** Called as a test begins, because a runner may have given up on the tests before it without a word. */
  reach(test: Node): void {
    if (this.watchers.size === 0) return;
    const order = (this.order ??= orderOf(test.lineage[0]!));
    for (const end = order.indexes.get(test) ?? 0; order.reached < end; order.reached++)
      this.doubt(order.tests[order.reached]!);
  }

  takeDoubtful(): SharedValue[] {
    const values = [...this.doubtful];
    this.doubtful.clear();
    return values;
  }

  readonly isNeeded = (value: SharedValue): boolean => {
    const askers = this.askers.get(value);
    if (!askers) return true;
    for (const asker of askers) {
      if (!this.done.has(asker) && ('block' in asker || this.willRun(asker))) {
        this.watchers.set(asker, (this.watchers.get(asker) ?? new Set()).add(value));
        return true;
      }
      askers.delete(asker);
    }
    return false;
  };

  private doubt(asker: Asker): void {
    for (const value of this.watchers.get(asker) ?? []) this.doubtful.add(value);
    this.watchers.delete(asker);
  }
}

function orderOf(root: Node): NonNullable<Demand['order']> {
  const tests = [...root.tests()];
  return { tests, indexes: new Map(tests.map((test, index) => [test, index])), reached: 0 };
}

import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';

/** A `Map` takes -0 for 0, and `Object.is` does not. */
const NEGATIVE_ZERO = Symbol();

/** The tests of a scope, grouped by their values for some row names. */
export class TestGroups {
  private readonly ids = new Map<unknown, number>();
  private readonly groups = new Map<string, Set<Node>>();

  constructor(
    scope: Node,
    private readonly names: readonly string[],
  ) {
    for (const test of scope.tests()) this.groupOf(test)?.add(test);
  }

  /** The same set each time. */
  withValues(values: Readonly<Record<string, unknown>>): Set<Node> {
    const key = this.names.map((name) => this.idOf(values[name])).join();
    const group = this.groups.get(key) ?? new Set();
    this.groups.set(key, group);
    return group;
  }

  private groupOf(test: Node): Set<Node> | undefined {
    try {
      const { names } = test;
      if (!this.names.every((name) => readerOf(names, name))) return undefined;
      return this.withValues(Object.fromEntries(this.names.map((name) => [name, readerOf(names, name)!()])));
    } catch {
      // The test gets this error itself, if it asks for the value.
      return undefined;
    }
  }

  private idOf(value: unknown): number {
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    if (!this.ids.has(key)) this.ids.set(key, this.ids.size);
    return this.ids.get(key)!;
  }
}

/** Tables written as tagged templates. */
import type { Fn } from '../model.js';
import { isObject } from '../values.js';

export const isTemplate = (args: readonly unknown[]): args is [string[], ...unknown[]] =>
  args.length > 1 && Array.isArray(args[0]);

export class Template {
  readonly rows: Record<string, unknown>[] = [];
  private readonly twins = new WeakMap<object, object>();
  private readonly cells: Record<string, unknown>[];
  private cursor = 0;

  constructor(
    readonly headings: readonly string[],
    values: readonly unknown[],
  ) {
    for (
      let start = 0;
      headings.length > 0 && start + headings.length <= values.length;
      start += headings.length
    ) {
      this.rows.push(
        Object.fromEntries(headings.map((heading, column) => [heading, values[start + column]])),
      );
    }
    this.cells = this.rows.map((row) => ({ ...row }));
  }

  /** The runner builds row objects of its own. This hands `callback` ours, so that it shares one with its hooks. */
  shareRowsWith(callback: Fn): Fn {
    const twinOf = (row: unknown): unknown => (isObject(row) ? this.twinOf(row) : row);
    function standIn(this: unknown, row: unknown, ...others: unknown[]): unknown {
      return callback.call(this, twinOf(row), ...others);
    }
    // Jest reads the length to decide on `done`, and Vitest the text to find fixtures.
    Object.defineProperty(standIn, 'length', { value: callback.length });
    return Object.assign(standIn, { toString: () => callback.toString() });
  }

  private twinOf(theirs: Record<string, unknown>): object {
    for (let tries = 0; tries < this.rows.length && !this.twins.has(theirs); tries++) {
      const index = this.cursor++ % this.rows.length;
      if (this.headings.every((heading) => Object.is(this.cells[index]![heading], theirs[heading]))) {
        this.twins.set(theirs, this.rows[index]!);
      }
    }
    return this.twins.get(theirs) ?? theirs;
  }
}

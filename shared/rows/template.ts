/** Tables written as tagged templates. */
import { isPlainObject } from '../util/values.js';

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

  /** The runner builds row objects of its own. This gives a callback ours, so that it shares one with its hooks. */
  withOurRow(args: unknown[]): unknown[] {
    const [row, ...others] = args;
    // Anything else is a wrapper's own making, which the callback must keep.
    const mayBeRunners =
      isPlainObject(row) && Object.isExtensible(row) && Reflect.ownKeys(row).length <= this.headings.length;
    return mayBeRunners ? [this.twinOf(row), ...others] : args;
  }

  private twinOf(theirs: Record<string, unknown>): object {
    for (let tries = 0; tries < this.rows.length && !this.twins.has(theirs); tries++) {
      const index = this.cursor++ % this.rows.length;
      if (
        this.headings.every(
          (heading) => heading in theirs && Object.is(this.cells[index]![heading], theirs[heading]),
        )
      ) {
        this.twins.set(theirs, this.rows[index]!);
      }
    }
    return this.twins.get(theirs) ?? theirs;
  }
}

/** The row values that a shared value is built for. */
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import { misspelt } from '../util/spelling.js';
import { isObject } from '../util/values.js';
import type { Sharing } from './shared-by.js';

export type Args = Readonly<Record<string, unknown>>;

/** The first name for which neither the node's rows nor the defaults have a value. */
export function lackedName({ names, defaults }: Sharing, node: Node): string | undefined {
  const rowNames = node.names;
  return names.find((name) => !readerOf(rowNames, name) && !defaults.has(name));
}

export function argsAt({ names, defaults }: Sharing, node: Node): Args {
  const rowNames = node.names;
  const valueOf = (name: string): unknown => (readerOf(rowNames, name) ?? (() => defaults.get(name)))();
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}

/** Says why a default may be standing in for a value that the node's row was meant to give. */
export function doubtAboutDefault({ names }: Sharing, name: string, node: Node): string | undefined {
  const others = [...node.names.keys()].filter((other) => !names.includes(other));
  const meant = misspelt(name, others);
  if (meant) return `Its row has "${meant}". Is one of the two misspelt?`;
  const rows = node.lineage.flatMap((block) => block.rows);
  const hasKey = (value: unknown): boolean => isObject(value) && !Array.isArray(value) && name in value;
  const holder = rows.find(
    (row) => hasKey(row.item) || [...row.names.values()].some((read) => read.plain && hasKey(read())),
  );
  if (holder)
    return `A value of ${holder.table} has that key, but only a row that is a plain object gives its keys as names.`;
  const nameless = rows.find((row) => row.names.size === 0 && !row.table.loopSite?.signature);
  return nameless && `The rows of ${nameless.table} have no names. Write them as objects.`;
}

/** A `Map` takes -0 for 0, and `Object.is` does not. */
const NEGATIVE_ZERO = Symbol();

/** Keeps one item for each combination of row values, compared with `Object.is`. */
export class ByArgs<Item> {
  private readonly ids = new Map<unknown, number>();
  private readonly items = new Map<string, Item>();

  constructor(private readonly create: () => Item) {}

  at(args: Args): Item {
    const key = Object.values(args)
      .map((value) => this.idOf(value))
      .join();
    if (!this.items.has(key)) this.items.set(key, this.create());
    return this.items.get(key)!;
  }

  private idOf(value: unknown): number {
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    if (!this.ids.has(key)) this.ids.set(key, this.ids.size);
    return this.ids.get(key)!;
  }
}

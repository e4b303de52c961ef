/** A row's names. Nothing is read from a row until a name's value is asked for. */
import type { List, Pattern } from '../util/signature.js';
import { withoutUnderscores } from '../util/spelling.js';
import { isObject, isPlainObject } from '../util/values.js';

/** Reads a name's value. */
export type Reader = (() => unknown) & {
  /** Set when reading cannot call a getter of the row. */
  plain?: true;
  /** Set when the name was written with leading underscores. */
  spelling?: string;
};
export type Names = ReadonlyMap<string, Reader>;

/** Throws for a name whose value cannot be known, given where the callback takes it from. */
export type Refuse = (reason: string) => never;

export const NO_NAMES: Names = new Map();

function plain(read: Reader): Reader {
  read.plain = true;
  return read;
}

const constant = (value: unknown): Reader => plain(() => value);

function member(parent: Reader, key: string): Reader {
  const read = (): unknown => (parent() as Record<string, unknown> | null | undefined)?.[key];
  const holder = parent.plain && parent();
  const isData = isObject(holder) && 'value' in (Object.getOwnPropertyDescriptor(holder, key) ?? {});
  return isData ? plain(read) : read;
}

const hasKey = (row: unknown, key: string): boolean => isObject(row) && !Array.isArray(row) && key in row;

class Binder {
  readonly names = new Map<string, Reader>();

  constructor(private readonly refuse: Refuse) {}

  /** `count` leaves out the slots that are not the row's; `skipped` is the slot of `done`. */
  bindList(list: List, items: Reader, count = Infinity, skipped = -1): void {
    const all = (): readonly unknown[] => items() as readonly unknown[];
    list.elements.forEach((element, index) => {
      if (!element || index >= count || index === skipped) return;
      const read = (): unknown => all()[index];
      this.bind(element, items.plain ? plain(read) : read);
    });
    const start = list.elements.length;
    if (list.rest && start < count) this.bind(list.rest, () => all().slice(start));
  }

  private bind(pattern: Pattern, read: Reader): void {
    if (pattern.type === 'name') return void this.names.set(pattern.name, read);
    if (pattern.type === 'array') {
      return this.bindList(pattern, read.plain && Array.isArray(read()) ? read : () => this.itemsOf(read()));
    }
    const keys = pattern.properties.map(({ key }) => key);
    const computed = (): never => this.refuse('a computed key');
    for (const { key, value } of pattern.properties) {
      if (pattern.bindsOnlyPresent && !hasKey(read(), key!)) continue;
      this.bind(value, key === undefined ? computed : member(read, key));
    }
    if (pattern.rest) this.bind(pattern.rest, keys.includes(undefined) ? computed : () => omit(read(), keys));
  }

  private itemsOf(value: unknown): readonly unknown[] {
    if (Array.isArray(value)) return value;
    if (isObject(value) && typeof value.next === 'function')
      this.refuse('an iterator, which can be read only once');
    return Array.from((value ?? []) as Iterable<unknown>);
  }
}

function omit(value: unknown, keys: readonly (string | undefined)[]): object {
  const source = Object(value) as Record<string, unknown>;
  const remaining = Object.keys(source).filter((key) => !keys.includes(key));
  return Object.fromEntries(remaining.map((key) => [key, source[key]]));
}

/** Drops leading underscores, except where a row has both `id` and `_id`. */
function respell(names: Names): Names {
  const result = new Map<string, Reader>();
  for (const [name, read] of names) {
    const short = withoutUnderscores(name);
    if (names.has(short) || result.has(short)) result.set(name, read);
    else if (short)
      result.set(
        short,
        Object.assign(() => read(), read, { spelling: name }),
      );
  }
  return result;
}

/** What a parameter list binds when it is called with `values`. */
export function bind(
  signature: List | undefined,
  values: readonly unknown[],
  refuse: Refuse,
  slots?: number,
  doneSlot?: number,
): Map<string, Reader> {
  const binder = new Binder(refuse);
  if (signature) binder.bindList(signature, constant(values), slots, doneSlot);
  return binder.names;
}

/** Keeps each value as it is now. One that takes a getter to read is still read when it is asked for. */
export const snapshot = (names: Names): Names =>
  new Map(Array.from(names, ([name, read]) => [name, read.plain ? constant(read()) : read]));

export const fromObject = (values: object): Names =>
  new Map(Object.entries(values).map(([name, value]) => [name, constant(value)]));

/** Completes the bound names of a row with the keys of its item, if that is a plain object. */
export function withKeys(names: Map<string, Reader>, item: unknown): Names {
  if (isPlainObject(item)) {
    const read = constant(item);
    for (const key of Object.keys(item)) if (!names.has(key)) names.set(key, member(read, key));
  }
  for (const name of names.keys()) if (name.startsWith('_')) return respell(names);
  return names;
}

/** The inner row wins, also over an outer `_id` that its row kept apart from an `id`. */
export function merge(outer: Names, inner: Names): Names {
  if (outer.size === 0) return inner;
  const names = new Map(outer);
  for (const { spelling } of inner.values()) if (spelling) names.delete(spelling);
  for (const [name, read] of inner) names.set(name, read);
  return names;
}

export const readerOf = (names: Names, spelling: string): Reader | undefined =>
  names.get(spelling) ?? names.get(withoutUnderscores(spelling));

/** The names as an object. A value that takes a getter to read stays behind one. */
export function toObject(names: Iterable<[string, Reader]>): Record<string, unknown> {
  const result = {};
  for (const [name, read] of names) {
    const access = read.plain ? { value: read(), writable: true } : { get: read };
    Object.defineProperty(result, name, { ...access, enumerable: true, configurable: true });
  }
  return result;
}

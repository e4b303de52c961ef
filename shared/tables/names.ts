/** A row's names. Nothing is read from a row until a name's value is asked for. */
import type { Names, Reader } from '../model.js';
import type { List, Pattern } from '../signature.js';
import type { Site } from '../site.js';
import { withoutUnderscores } from '../spelling.js';
import { isObject, isPlainObject } from '../values.js';

function plain(read: Reader): Reader {
  read.plain = true;
  return read;
}

function member(parent: Reader, key: string): Reader {
  const read = (): unknown => (parent() as Record<string, unknown> | null | undefined)?.[key];
  const holder = parent.plain && parent();
  const isData = isObject(holder) && 'value' in (Object.getOwnPropertyDescriptor(holder, key) ?? {});
  return isData ? plain(read) : read;
}

class Collector {
  readonly names = new Map<string, Reader>();
  hasUnderscores = false;

  constructor(private readonly site: Site) {}

  add(name: string, read: Reader): void {
    if (!this.names.has(name)) this.names.set(name, read);
    this.hasUnderscores ||= name.startsWith('_');
  }

  /** `count` leaves out the slots that are not the row's; `skipped` is Jest's `done`. */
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
    if (pattern.type === 'name') return this.add(pattern.name, read);
    if (pattern.type === 'array') {
      return this.bindList(pattern, read.plain && Array.isArray(read()) ? read : () => this.itemsOf(read()));
    }
    const keys = pattern.properties.map(({ key }) => key);
    const computed = (): never => this.refuse('a computed key');
    for (const { key, value } of pattern.properties) {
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

  private refuse(reason: string): never {
    throw this.site.error(
      `the callback of the table at ${this.site} takes this name from ${reason}, so its value is not known. ` +
        'Read the row from testInfo.values.',
    );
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

export function namesOf(site: Site, values: readonly unknown[], slots: number, doneSlot?: number): Names {
  const collector = new Collector(site);
  if (site.signature) {
    collector.bindList(
      site.signature,
      plain(() => values),
      slots,
      doneSlot,
    );
  }
  const [only] = values;
  if (values.length === 1 && isPlainObject(only)) {
    const row = plain(() => only);
    for (const key of Object.keys(only)) collector.add(key, member(row, key));
  }
  return collector.hasUnderscores ? respell(collector.names) : collector.names;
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

/** Turns any value into bounded JSON, without calling its getters or its `toJSON`. */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export const REDACTED = '[redacted]';

/** Says which parts of a value become `REDACTED`. */
export interface Hider {
  /** `read` gives the values of the other `keys`. */
  hidesKey(key: string, keys: readonly PropertyKey[], read: (key: string) => unknown): boolean;
  hidesItem(previous: unknown, listLength: number): boolean;
}

const MAX_LENGTH = 500;

// Looked up once: in Jest's sandbox every use of a global is slow.
const {
  getOwnPropertyDescriptor,
  getPrototypeOf,
  is,
  keys,
  prototype: { toString },
} = Object;
const PLAIN_PROTOTYPE = Object.prototype;
const { isArray } = Array;
const { isFinite } = Number;

/** Reads a property without calling a getter. */
export const dataOf = (owner: object, key: PropertyKey): unknown =>
  getOwnPropertyDescriptor(owner, key)?.value;

/** Unlike `instanceof`, this also knows values from outside Jest's sandbox. */
export const tagOf = (value: unknown): string => toString.call(value).slice(8, -1);

/** Asks the prototype, so that neither a look-alike object nor a getter of the value is mistaken for the DOM's. */
export const isDomNode = (value: object): value is Element =>
  'cloneNode' in value && 'nodeType' in value && !Object.hasOwn(value, 'nodeType');

export const isCollection = (tag: string): boolean =>
  tag === 'Map' || tag === 'Headers' || tag === 'URLSearchParams' || tag === 'FormData';

/** The value itself when JSON holds it exactly and it is short; otherwise text for people. */
export function toJson(value: unknown, hider?: Hider): Json {
  if (typeof value === 'string') {
    return value.length > MAX_LENGTH ? `${value.slice(0, MAX_LENGTH)}… (${value.length} characters)` : value;
  }
  if (isJsonScalar(value)) return value;

  const flat = copyIfFlat(value, hider);
  if (flat) return flat;

  const printer = new Printer(hider);
  printer.print(value);
  if (printer.isFull) return `${printer.text.slice(0, MAX_LENGTH)}…`;
  return printer.isJson ? (JSON.parse(printer.text) as Json) : printer.text;
}

function isJsonScalar(value: unknown): value is null | boolean | number {
  return value === null || typeof value === 'boolean' || (isFinite(value) && !is(value, -0));
}

/** A shortcut for the commonest object in a table, a few plain fields: printing and parsing it costs far more. */
function copyIfFlat(value: unknown, hider: Hider | undefined): Json | undefined {
  try {
    if (typeof value !== 'object' || getPrototypeOf(value) !== PLAIN_PROTOTYPE) return undefined;
    const copy: Record<string, Json> = {};
    let length = 0;
    const names = keys(value as object);
    const data = (key: string): unknown => dataOf(value as object, key);
    for (const key of names) {
      const field = hider?.hidesKey(key, names, data) ? REDACTED : data(key);
      if (key === '__proto__' || (typeof field !== 'string' && !isJsonScalar(field))) return undefined;
      length += key.length + `${field}`.length + '"": "", '.length;
      if (length > MAX_LENGTH) return undefined;
      copy[key] = field;
    }
    return copy;
  } catch {
    return undefined;
  }
}

/** Prints JSON for as long as it can, and stops once it has enough: that bounds both depth and time. */
class Printer {
  text = '';
  isJson = true;
  private readonly ancestors: object[] = [];

  constructor(private readonly hider: Hider | undefined) {}

  get isFull(): boolean {
    return this.text.length > MAX_LENGTH;
  }

  print(value: unknown): void {
    if (this.isFull) return;
    try {
      if (typeof value === 'string') this.text += JSON.stringify(value.slice(0, MAX_LENGTH));
      else if (isJsonScalar(value)) this.text += value;
      else if (typeof value === 'object') this.printObject(value);
      else if (typeof value === 'function') this.describe(`[Function ${value.name || 'anonymous'}]`);
      else if (typeof value === 'bigint') this.describe(`${value}n`);
      else this.describe(is(value, -0) ? '-0' : String(value));
    } catch {
      // A proxy may throw at any touch.
      this.describe('[unreadable]');
    }
  }

  private describe(text: string): void {
    this.text += text;
    this.isJson = false;
  }

  private printObject(value: object): void {
    if (this.ancestors.includes(value)) return this.describe('[Circular]');
    const tag = tagOf(value);
    const summary = summarize(value, tag);
    if (summary !== undefined) return this.describe(summary);

    this.ancestors.push(value);
    try {
      this.printContents(value, tag);
    } finally {
      this.ancestors.pop();
    }
  }

  private printContents(value: object, tag: string): void {
    if (isArray(value)) {
      return this.printList('[]', value.keys(), (index) => {
        if (this.hider?.hidesItem(dataOf(value, index - 1), value.length)) this.print(REDACTED);
        else this.printProperty(value, index);
      });
    }
    const prototype = getPrototypeOf(value) as object | null;
    if (prototype && getPrototypeOf(prototype)) this.describe(`${prototype.constructor.name || tag} `);

    if (tag === 'Set' || (ArrayBuffer.isView(value) && tag !== 'DataView')) {
      this.printList('[]', value as Iterable<unknown>, (item) => this.print(item));
    } else if (isCollection(tag)) {
      this.printList('{}', value as Iterable<[unknown, unknown]>, ([key, item]) => {
        this.printKey(key);
        this.print(typeof key === 'string' && this.hider?.hidesKey(key, [], String) ? REDACTED : item);
      });
    } else {
      const names = keys(value);
      this.printList('{}', names, (key) => {
        this.printKey(key);
        if (this.hider?.hidesKey(key, names, (other) => dataOf(value, other))) this.print(REDACTED);
        else this.printProperty(value, key);
      });
    }
  }

  private printList<T>(brackets: '[]' | '{}', items: Iterable<T>, printItem: (item: T) => void): void {
    this.text += brackets[0];
    let separator = '';
    for (const item of items) {
      if (this.isFull) return;
      this.text += separator;
      separator = ', ';
      printItem(item);
    }
    this.text += brackets[1];
  }

  private printKey(key: unknown): void {
    this.print(key);
    this.text += ': ';
  }

  private printProperty(owner: object, key: PropertyKey): void {
    const property = getOwnPropertyDescriptor(owner, key);
    if (property?.get) this.describe('[Getter]');
    else this.print(property?.value);
  }
}

/** One line for an object whose properties say little, or far too much. */
function summarize(value: object, tag: string): string | undefined {
  if (tag === 'Date') return (value as Date).toJSON() ?? 'Invalid Date';
  if (tag === 'Error') return `[${(value as Error).name}: ${(value as Error).message}]`;
  if (/^(RegExp|URL|String|Number|Boolean)$/.test(tag)) return String(value);
  if (/^(Promise|Window|global)$/.test(tag)) return `[${tag}]`;
  if (!isDomNode(value)) return undefined;
  return `<${value.nodeName.toLowerCase()}${value.id ? ` id="${value.id}"` : ''}>`;
}

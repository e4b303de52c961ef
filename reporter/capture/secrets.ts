/** Finds a row's secrets, however deep, because a runner may print them in a title or an error. */
import { dataOf, isCollection, isDomNode, tagOf } from '../../shared/util/to-json.js';
import { secretsInText } from './in-text.js';
import type { Secret } from './protocol.js';
import type { SecretNames } from './sensitive.js';

// A row may hold a whole application, a proxy that never ends, or millions of numbers.
const MAX_DEPTH = 100;
const MAX_OBJECTS_PER_VALUE = 100_000;
const MAX_ITEMS = 100_000;
const MAX_TEXT_LENGTH = 1_000_000;
const MAX_BYTES = 65_536;
const LONG_TEXT = 1000;

// Looked up once: in Jest's sandbox every use of a global is slow.
const { getOwnPropertyDescriptor, getOwnPropertyNames, getPrototypeOf, keys } = Object;
const { ownKeys } = Reflect;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const { parse } = JSON;

/** Positions in `SecretFinder.secrets`. */
type Found = readonly number[];
type Visit = (part: unknown, isHidden: boolean) => void;

export const NONE: Found = [];

export const join = (a: Found, b: Found): Found =>
  b === NONE || a === b ? a : a === NONE ? b : [...new Set([...a, ...b])];

export class SecretFinder {
  readonly secrets: Secret[] = [];
  private readonly positions = new Map<Secret, Found>();
  // Rows often share large objects and texts, so each is searched once. This also ends cycles.
  private readonly searchedWhileHidden = new Map<object, Found>();
  private readonly searchedWhileShown = new Map<object, Found>();
  private readonly searchedTexts = new Map<string, Found>();
  private readonly getters = new Map<object, string[]>();
  private objectsLeft = 0;

  constructor(private readonly names: SecretNames) {}

  search(value: unknown, isHidden: boolean): Found {
    this.objectsLeft = MAX_OBJECTS_PER_VALUE;
    return this.visit(value, isHidden, 0);
  }

  private add(secret: Secret): Found {
    if (secret.length === 1) return NONE;
    let found = this.positions.get(secret);
    if (!found) this.positions.set(secret, (found = [this.secrets.push(secret) - 1]));
    return found;
  }

  private visit(value: unknown, isHidden: boolean, depth: number): Found {
    if (typeof value === 'object') return value ? this.visitObject(value, isHidden, depth) : NONE;
    if (typeof value === 'string')
      return join(isHidden ? this.add(`t${value}`) : NONE, this.visitText(value, isHidden, depth));
    return isHidden && (typeof value === 'number' || typeof value === 'bigint')
      ? this.add(`n${value}`)
      : NONE;
  }

  private visitText(text: string, isHidden: boolean, depth: number): Found {
    if (isHidden || text.length < LONG_TEXT) return this.searchText(text, isHidden, depth);
    let found = this.searchedTexts.get(text);
    if (!found) this.searchedTexts.set(text, (found = this.searchText(text, false, depth)));
    return found;
  }

  private searchText(whole: string, isHidden: boolean, depth: number): Found {
    const text = whole.slice(0, MAX_TEXT_LENGTH);
    if (/^\w*$/.test(text)) return NONE;
    const found = new Set(this.visit(parseBody(text), isHidden, depth + 1));
    for (const [start, end] of secretsInText(text, this.names, true)) {
      found.add(this.add(`t${text.slice(start, end)}`)[0]!);
    }
    return found.size > 0 ? [...found] : NONE;
  }

  private visitObject(value: object, isHidden: boolean, depth: number): Found {
    const searched = isHidden ? this.searchedWhileHidden : this.searchedWhileShown;
    const known = searched.get(value);
    if (known) return known;
    if (depth > MAX_DEPTH || this.objectsLeft-- <= 0) return NONE;

    searched.set(value, NONE);
    let first = NONE;
    let all: Set<number> | undefined;
    const note = (found: Found): void => {
      if (first === NONE) first = found;
      else for (const position of found) (all ??= new Set(first)).add(position);
    };
    try {
      const tag = tagOf(value);
      if (isView(value) || tag === 'ArrayBuffer') note(this.visitBytes(value, isHidden, depth));
      else this.forEachPart(value, tag, isHidden, (part, hides) => note(this.visit(part, hides, depth + 1)));
    } catch {
      // What we cannot read, the runner cannot print.
    }
    const found = all ? [...all] : first;
    searched.set(value, found);
    return found;
  }

  /** Bytes may be a secret, or a text that holds one, such as a request's body. */
  private visitBytes(value: object, isHidden: boolean, depth: number): Found {
    const { buffer = value as ArrayBuffer, byteOffset = 0, byteLength } = value as Uint8Array;
    const bytes = new Uint8Array(buffer, byteOffset, Math.min(byteLength, MAX_BYTES));
    const hex = (): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
    if (isHidden) return this.add(`b${hex()}`);
    if (bytes.includes(0) || !SIGNS.some((sign) => bytes.includes(sign))) return NONE;
    return this.visitText(decodeUtf8(hex()), false, depth);
  }

  private forEachPart(value: object, tag: string, isHidden: boolean, visit: Visit): void {
    if (isArray(value)) return this.forEachItem(value, isHidden, visit);
    if (isDomNode(value) || tag === 'Window' || tag === 'global') return;
    if (tag === 'String' || tag === 'URL') return visit(String(value), isHidden);

    if (tag === 'Request' || tag === 'Response') {
      visit(read(value, 'url'), isHidden);
      visit(read(value, 'headers'), isHidden);
    } else if (tag === 'Set' || isCollection(tag)) {
      let left = MAX_ITEMS;
      for (const [key, item] of (value as Map<unknown, unknown>).entries()) {
        if (left-- === 0) break;
        visit(item, isHidden || (tag !== 'Set' && typeof key === 'string' && this.names.has(key)));
      }
    } else {
      const names = isHidden ? keys(value) : ownKeys(value);
      const data = (key: PropertyKey): unknown => dataOf(value, key);
      for (const key of names.length > MAX_ITEMS ? names.slice(0, MAX_ITEMS) : names) {
        // Reading an error's stack fixes its text before the runner's source maps have had their say.
        if (key === 'stack' && tag === 'Error') continue;
        const name = typeof key === 'string' ? key : (key.description ?? '');
        const hides = isHidden || this.names.hidesKey(name, names, data);
        // A title made with %j calls getters, so we call those that give a secret, and no other.
        visit(hides ? read(value, key) : data(key), hides);
      }
      for (const key of this.gettersOf(getPrototypeOf(value) as object | null)) {
        if (isHidden || this.names.has(key)) visit(read(value, key), true);
      }
    }
  }

  private forEachItem(list: unknown[], isHidden: boolean, visit: Visit): void {
    const { length } = list;
    let previous: unknown;
    for (let at = 0; at < length && at < MAX_ITEMS; at++) {
      const item = dataOf(list, at);
      const hides = isHidden || this.names.hidesItem(previous, length);
      if (hides || typeof item !== 'number') visit(item, hides);
      previous = item;
    }
  }

  /** The getters of a class that have a redacted name, and `value`, by which a wrapper gives its secret. */
  private gettersOf(prototype: object | null): string[] {
    if (!prototype) return [];
    let names = this.getters.get(prototype);
    if (!names) {
      names = getOwnPropertyNames(prototype)
        .filter((name) => name === 'value' || this.names.has(name))
        .filter((name) => getOwnPropertyDescriptor(prototype, name)?.get);
      this.getters.set(prototype, names);
      names.push(...this.gettersOf(getPrototypeOf(prototype) as object | null));
    }
    return names;
  }
}

/** A text that holds a name and its value has one of these. */
const SIGNS = Array.from(':=>-', (sign) => sign.charCodeAt(0));

/** Without `TextDecoder`, which jsdom lacks. Bytes that are no text give nothing. */
function decodeUtf8(hex: string): string {
  try {
    return decodeURIComponent(hex.replace(/../g, '%$&'));
  } catch {
    return '';
  }
}

function parseBody(text: string): unknown {
  try {
    return /^\s*[[{]\s*[[{"]/.test(text) ? parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function read(owner: object, key: PropertyKey): unknown {
  try {
    return quiet((owner as Record<PropertyKey, unknown>)[key]);
  } catch {
    return undefined;
  }
}

/** Keeps an async getter that only we called from failing the run with an unhandled rejection. */
export function quiet(value: unknown): unknown {
  try {
    if (typeof value === 'object' && tagOf(value) === 'Promise')
      Promise.prototype.then.call(value, null, () => {});
  } catch {
    // Only a real promise can be rejected unhandled.
  }
  return value;
}

/** Finds the texts of redacted values, however deep, because a runner may print them in a title or an error. */
import { MIN_DISTINCTIVE_LENGTH } from './protocol.js';
import { isCollection, isDomNode, tagOf, type IsRedacted } from './value.js';

// A row may hold a whole application, or a proxy that never ends.
const MAX_DEPTH = 100;
const MAX_OBJECTS_PER_VALUE = 100_000;

// Looked up once: in Jest's sandbox every use of a global is slow.
const { getOwnPropertyDescriptor, keys } = Object;
const { isArray } = Array;
const { isView } = ArrayBuffer;

const NONE: readonly string[] = [];

export class SecretFinder {
  /** Every secret found so far that is long enough to be hidden wherever it occurs. */
  readonly distinctive = new Set<string>();
  // Rows often share large objects, so each is searched once. This also ends cycles.
  private readonly searchedWhileHidden = new Map<object, readonly string[]>();
  private readonly searchedWhileShown = new Map<object, readonly string[]>();
  private short: string[] | undefined;
  private objectsLeft = 0;

  constructor(private readonly isRedacted: IsRedacted) {}

  search(value: unknown, isHidden: boolean): void {
    this.objectsLeft = MAX_OBJECTS_PER_VALUE;
    const found = this.visit(value, isHidden, 0);
    if (found !== NONE) this.short = [...new Set([...(this.short ?? []), ...found])];
  }

  /** The secrets too short to be distinctive that were found since the last call. */
  takeShort(): string[] | undefined {
    const { short } = this;
    this.short = undefined;
    return short;
  }

  private visit(value: unknown, isHidden: boolean, depth: number): readonly string[] {
    if (typeof value === 'object' && value !== null) return this.visitObject(value, isHidden, depth);
    if (!isHidden || value == null || typeof value === 'boolean' || typeof value === 'function') return NONE;
    const text = typeof value === 'string' ? value : String(value);
    if (text.length < MIN_DISTINCTIVE_LENGTH) return text ? [text] : NONE;
    this.distinctive.add(text);
    return NONE;
  }

  private visitObject(value: object, isHidden: boolean, depth: number): readonly string[] {
    const searched = isHidden ? this.searchedWhileHidden : this.searchedWhileShown;
    const known = searched.get(value);
    if (known) return known;
    if (depth > MAX_DEPTH || this.objectsLeft-- <= 0) return NONE;

    searched.set(value, NONE);
    let short: Set<string> | undefined;
    try {
      this.forEachPart(value, isHidden, (part, isPartHidden) => {
        const found = this.visit(part, isPartHidden, depth + 1);
        if (found !== NONE) for (const text of found) (short ??= new Set()).add(text);
      });
    } catch {
      // What we cannot read, the runner cannot print.
    }
    const found = short ? [...short] : NONE;
    searched.set(value, found);
    return found;
  }

  private forEachPart(
    value: object,
    isHidden: boolean,
    visit: (part: unknown, isHidden: boolean) => void,
  ): void {
    const hides = (key: unknown): boolean => isHidden || (typeof key === 'string' && this.isRedacted(key));
    const tag = tagOf(value);
    if (isDomNode(value) || tag === 'Window' || tag === 'global') return;

    if (isView(value) || tag === 'String' || tag === 'URL') {
      if (isHidden) visit(String(value), true);
      if (tag === 'URL') {
        visit((value as URL).password, hides('password'));
        visit((value as URL).searchParams, isHidden);
      }
    } else if (isCollection(tag)) {
      for (const [key, item] of value as Iterable<[unknown, unknown]>) visit(item, hides(key));
    } else if (tag === 'Set') {
      for (const item of value as Set<unknown>) visit(item, isHidden);
    } else {
      const isList = isArray(value);
      for (const key of keys(value)) {
        const isPartHidden = isList ? isHidden : hides(key);
        // A title made with %j calls getters, so we call those that give a secret, and no other.
        visit(isPartHidden ? read(value, key) : getOwnPropertyDescriptor(value, key)?.value, isPartHidden);
      }
    }
  }
}

function read(owner: object, key: string): unknown {
  try {
    return quiet((owner as Record<string, unknown>)[key]);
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

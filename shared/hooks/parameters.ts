/** The names that a hook or a marked callback asks for. */
import type { Pattern } from '../util/signature.js';
import type { Site } from '../util/site.js';
import { withoutUnderscores } from '../util/spelling.js';

export interface Ask {
  name: string;
  /** As written, leading underscores and all. */
  spelling: string;
  optional: boolean;
  /** Its annotation as written. */
  type: string | undefined;
  /** A key of an object pattern, not a parameter of its own. */
  isKey: boolean;
  /** Which parameter it belongs to, counting those that come by position. */
  position: number;
}

export interface Slot {
  /** Whether the parameter is an object pattern, which gets an object of its asks. */
  isObject: boolean;
  hasRest: boolean;
  asks: Ask[];
}

const cache = new WeakMap<Site, Parameters[]>();

export class Parameters {
  readonly slots: Slot[];
  readonly asks: Ask[];
  private nameless: string | undefined;

  /** The parameters after the first `skipped`, which come by position. */
  static of(site: Site, skipped: number, allowsRest = false): Parameters {
    const known = cache.get(site) ?? [];
    cache.set(site, known);
    return (known[2 * skipped + Number(allowsRest)] ??= new Parameters(site, skipped, allowsRest));
  }

  private constructor({ signature }: Site, skipped: number, allowsRest: boolean) {
    const patterns = signature?.elements.slice(skipped) ?? [];
    this.slots = patterns.map((pattern, index) => this.slotOf(pattern!, skipped + index));
    this.asks = this.slots.flatMap(({ asks }) => asks);
    if (signature?.rest && !allowsRest) this.nameless = 'a rest parameter';
  }

  /** The destructured keys, among which Vitest has to find its fixtures. */
  get keys(): string[] {
    return this.asks.filter(({ isKey }) => isKey).map(({ spelling }) => spelling);
  }

  /** The asks that are not parameters named as one of `names`. A key of that name still counts. */
  notNamed(names: ReadonlySet<string>): Ask[] {
    return this.asks.filter(({ name, isKey }) => isKey || !names.has(name));
  }

  assertNamed(site: Site, subject: { toString(): string }): void {
    if (!this.nameless) return;
    throw site.error(
      `${subject} has ${this.nameless}, which has no name to look up. ` +
        'Name each value that it needs, or take testInfo and read the row from testInfo.values.',
    );
  }

  private slotOf(pattern: Pattern, position: number): Slot {
    const isObject = pattern.type === 'object';
    const slot: Slot = { isObject, hasRest: isObject && pattern.rest !== undefined, asks: [] };
    const ask = (spelling: string, optional: boolean | undefined, type: string | undefined): void => {
      const name = withoutUnderscores(spelling);
      if (name)
        slot.asks.push({ name, spelling, optional: optional ?? false, type, isKey: isObject, position });
    };

    if (pattern.type === 'name') ask(pattern.name, pattern.optional, pattern.annotation);
    else if (pattern.type === 'array') this.nameless = 'an array pattern';
    else {
      for (const { key, value } of pattern.properties) {
        if (key === undefined) this.nameless = 'a computed key';
        else ask(key, pattern.optional || value.optional, value.annotation);
      }
    }
    return slot;
  }
}

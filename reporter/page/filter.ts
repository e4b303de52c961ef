/** The page's state. Each change of the criteria is a step in the browser's history, so Back undoes it. */
import { meetsAll, type Condition } from '../findings/condition.js';
import type { ReportRow } from '../format/report.js';
import { EVERYTHING, fromHash, toHash, type Criteria, type Layout } from './address.js';
import type { Section } from './model.js';
import { searchIn } from './search.js';

export class Filter {
  criteria = EVERYTHING;
  private layouts = new Map<number, Layout>();
  private readonly listeners: (() => void)[] = [];
  private isTyping = false;

  constructor(private readonly tableCount: number) {
    this.readUrl();
    addEventListener('hashchange', () => this.readUrl());
  }

  get isActive(): boolean {
    return toHash({ ...this.criteria, search: this.criteria.search.trim() }) !== '';
  }

  /** Also calls the listener now. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  /** Keeps the other criteria. The letters of one search are one step. */
  change(criteria: Partial<Criteria>, isTyping = false): void {
    this.criteria = { ...this.criteria, ...criteria };
    this.writeUrl(isTyping && this.isTyping ? 'replaceState' : 'pushState');
    this.isTyping = isTyping && this.criteria.search !== '';
    this.notify();
  }

  /** In place of all earlier criteria. */
  reset(criteria: Partial<Criteria> = {}): void {
    this.change({ ...EVERYTHING, kind: undefined, table: undefined, cell: undefined, ...criteria });
  }

  /** The criteria as they would be with this in place of any condition on the name. */
  choosing(name: string, condition?: Condition): Criteria {
    const others = this.criteria.conditions.filter((other) => other.name !== name);
    return { ...this.criteria, conditions: condition ? [...others, condition] : others };
  }

  layoutOf({ id }: Section): Layout {
    return this.layouts.get(id) ?? {};
  }

  /** The caller draws the change, so that the control that made it keeps the focus. */
  arrange(section: Section, layout: Layout): void {
    this.layouts.set(section.id, { ...this.layoutOf(section), ...layout });
    this.writeUrl('replaceState');
  }

  /** The rows that match all but the kind, which the caller also needs for its counts. */
  matching(section: Section): readonly ReportRow[] {
    const { search, conditions, table = section.id, cell } = this.criteria;
    if (table !== section.id) return [];
    const all = cell?.table === section.id ? [...conditions, ...cell.conditions] : conditions;
    const rows = searchIn(section, search);
    return all.length > 0 ? rows.filter((row) => meetsAll(row, all)) : rows;
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }

  private writeUrl(method: 'pushState' | 'replaceState'): void {
    const url = Object.assign(new URL(location.href), { hash: toHash(this.criteria, this.layouts) });
    try {
      if (url.href !== location.href) history[method](null, '', url);
    } catch {
      // A sandboxed frame, as some CI systems show artifacts in, may not change its URL.
    }
  }

  private readUrl(): void {
    [this.criteria, this.layouts] = fromHash(location.hash, this.tableCount);
    this.isTyping = false;
    this.notify();
  }
}

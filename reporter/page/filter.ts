/** What the reader has asked to see. It is kept in the URL, so that a link shows the same rows. */
import { meets, type Condition, type Relation } from '../findings/condition.js';
import { cellLabel, rowTitle, tableLocation, tableTitle } from '../format/labels.js';
import { STATUSES, type ReportRow, type ReportTable } from '../format/report.js';

export const KINDS = [...STATUSES, 'flaky'] as const;
/** A status, or `flaky` for the passed rows that needed a retry. */
export type Kind = (typeof KINDS)[number];
export type Axes = [down: string, across: string];

const URL_WORDS: Record<Relation, string> = { '=': 'is', '≠': 'not', '≥': 'min', '≤': 'max' };

export const isOfKind = (row: ReportRow, kind: Kind | undefined): boolean =>
  kind === 'flaky' ? row.flaky === true : row.status === (kind ?? row.status);

export class Filter {
  kind: Kind | undefined;
  search = '';
  conditions: Condition[] = [];
  /** The grids whose axes the reader has changed, by their table's position in the report. */
  readonly axes = new Map<number, Axes>();
  private readonly listeners: (() => void)[] = [];
  private readonly searchTexts = new WeakMap<ReportRow, string>();

  constructor() {
    this.readUrl();
    addEventListener('hashchange', () => this.update(() => this.readUrl()));
  }

  get isActive(): boolean {
    return this.kind !== undefined || this.search.trim() !== '' || this.conditions.length > 0;
  }

  /** Also calls the listener now. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  update(change: () => void): void {
    change();
    for (const listener of this.listeners) listener();
    this.writeUrl();
  }

  /** In place of any earlier conditions on the same names. */
  choose(conditions: readonly Condition[]): void {
    const others = this.conditions.filter(({ name }) => conditions.every((chosen) => chosen.name !== name));
    this.update(() => (this.conditions = [...others, ...conditions]));
  }

  drop(isDropped: (condition: Condition) => boolean): void {
    this.update(() => (this.conditions = this.conditions.filter((condition) => !isDropped(condition))));
  }

  /** The label that the name must have, if one is chosen. */
  labelOf(name: string): string | undefined {
    return this.conditions.find((condition) => condition.name === name && condition.relation === '=')?.label;
  }

  /** The rows that match all but the kind, which the caller also needs for its counts. */
  matching(table: ReportTable): ReportRow[] {
    const heading = `${tableTitle(table)}\n${tableLocation(table)}`.toLowerCase();
    const words = this.search
      .toLowerCase()
      .split(/\s+/)
      .filter((word) => !heading.includes(word));
    return table.rows.filter(
      (row) =>
        this.conditions.every((condition) => meets(row, condition)) &&
        words.every((word) => this.searchText(row, table).includes(word)),
    );
  }

  writeUrl(): void {
    const parameters = new URLSearchParams();
    if (this.kind) parameters.append('status', this.kind);
    if (this.search) parameters.append('search', this.search);
    for (const { name, relation, label } of this.conditions)
      parameters.append(`${URL_WORDS[relation]}.${name}`, label);
    for (const [table, axes] of this.axes) for (const name of axes) parameters.append(`grid.${table}`, name);
    const url = Object.assign(new URL(location.href), { hash: String(parameters) });
    try {
      history.replaceState(null, '', url);
    } catch {
      // A sandboxed frame, as some CI systems show artifacts in, may not change its URL.
    }
  }

  private readUrl(): void {
    const parameters = new URLSearchParams(location.hash.slice(1));
    this.kind = KINDS.find((kind) => kind === parameters.get('status'));
    this.search = parameters.get('search') ?? '';
    this.conditions = [];
    this.axes.clear();
    for (const [key, label] of parameters) {
      const [, word, name = ''] = /^(\w+)\.(.*)$/s.exec(key) ?? [];
      const relation = (Object.keys(URL_WORDS) as Relation[]).find((each) => URL_WORDS[each] === word);
      if (relation) this.conditions.push({ name, relation, label });
      if (word === 'grid') this.axes.set(Number(name), [parameters.get(key)!, label]);
    }
  }

  private searchText(row: ReportRow, { names }: ReportTable): string {
    let text = this.searchTexts.get(row);
    if (text === undefined) {
      const parts = [
        rowTitle(row),
        row.skipReason,
        ...names.map((name) => cellLabel(row, name)),
        ...row.errors,
      ];
      text = parts.join('\n').toLowerCase();
      this.searchTexts.set(row, text);
    }
    return text;
  }
}

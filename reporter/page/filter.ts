/** What the reader has asked to see. */
import type { Condition } from '../findings/index.js';
import { cellLabel, rowTitle, tableLocation, tableTitle } from '../format/labels.js';
import type { ReportRow, ReportTable, Status } from '../format/report.js';

export class Filter {
  status: Status | undefined;
  search = '';
  /** The label that each chosen name must have. */
  readonly values = new Map<string, string>();
  private readonly listeners: (() => void)[] = [];
  private readonly searchTexts = new WeakMap<ReportRow, string>();

  get isActive(): boolean {
    return this.status !== undefined || this.search.trim() !== '' || this.values.size > 0;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  update(change: () => void): void {
    change();
    for (const listener of this.listeners) listener();
  }

  choose(conditions: readonly Condition[]): void {
    this.update(() => conditions.forEach(({ name, label }) => this.values.set(name, label)));
  }

  /** The rows that match all but the status, which the caller also needs for its counts. */
  matching(table: ReportTable): ReportRow[] {
    const heading = `${tableTitle(table)}\n${tableLocation(table)}`.toLowerCase();
    const words = this.search
      .toLowerCase()
      .split(/\s+/)
      .filter((word) => !heading.includes(word));
    const values = [...this.values];
    return table.rows.filter(
      (row) =>
        values.every(([name, label]) => cellLabel(row, name) === label) &&
        words.every((word) => this.searchText(row, table).includes(word)),
    );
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

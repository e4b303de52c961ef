/** Decides which two names a table's grid shows. */
import { columnsOf, type Column } from '../findings/columns.js';
import type { Finding } from '../findings/index.js';
import type { ReportTable } from '../format/report.js';
import type { Axes } from './filter.js';

const MAX_VALUES = 30;
const MAX_COLUMNS_COMPARED = 12;

export interface GridPlan {
  /** Those with few enough values to be an axis. */
  columns: Column[];
  axes: Axes;
}

/** `undefined` when no two names span the table. The names of the findings come first. */
export function planGrid(table: ReportTable, findings: readonly Finding[]): GridPlan | undefined {
  const columns = columnsOf(table.rows, table.names).filter(
    ({ values }) => values.length > 1 && values.length <= MAX_VALUES,
  );
  const named = findings.flatMap(({ conditions }) => conditions.map(({ name }) => name));
  const rank = ({ name }: Column): number => (named.includes(name) ? named.indexOf(name) : named.length);
  const ranked = columns.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_COLUMNS_COMPARED);
  for (const [position, first] of ranked.entries()) {
    const second = ranked.slice(position + 1).find((other) => span(first, other));
    // A page has more room downwards.
    if (second && second.values.length > Math.max(6, first.values.length))
      return { columns, axes: [second.name, first.name] };
    if (second) return { columns, axes: [first.name, second.name] };
  }
  return undefined;
}

/** Whether more than half of the combinations of their values occur. */
function span(a: Column, b: Column): boolean {
  const cells = new Set<number>();
  a.codes.forEach((code, row) => {
    if (code >= 0 && b.codes[row]! >= 0) cells.add(code * MAX_VALUES + b.codes[row]!);
  });
  return cells.size * 2 > a.values.length * b.values.length;
}

/** Decides which names a table's grid can show, and which it starts with. */
import { columnsOf, type Column } from '../findings/columns.js';
import type { Finding } from '../findings/index.js';
import type { ReportTable } from '../format/report.js';

export const MAX_VALUES = 30;
const MAX_COLUMNS_COMPARED = 12;

export interface GridPlan {
  /** Those that can be an axis. */
  columns: Column[];
  /** Those with too many values for that. */
  tooWide: Column[];
  /** Two names that span the table, if there are such. Those of the findings come first. */
  axes?: [down: string, across: string];
}

export function planGrid(table: ReportTable, findings: readonly Finding[]): GridPlan {
  const varying = columnsOf(table.rows, table.names).filter(({ values }) => values.length > 1);
  const columns = varying.filter(({ values }) => values.length <= MAX_VALUES);
  const tooWide = varying.filter(({ values }) => values.length > MAX_VALUES);
  return { columns, tooWide, axes: spanningPair(columns, findings) };
}

function spanningPair(columns: readonly Column[], findings: readonly Finding[]): GridPlan['axes'] {
  const named = findings.flatMap(({ conditions }) => conditions.map(({ name }) => name));
  const rank = ({ name }: Column): number => (named.includes(name) ? named.indexOf(name) : named.length);
  const ranked = columns.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_COLUMNS_COMPARED);
  for (const [position, first] of ranked.entries()) {
    const second = ranked.slice(position + 1).find((other) => span(first, other));
    // A page has more room downwards.
    if (second && second.values.length > Math.max(6, first.values.length)) return [second.name, first.name];
    if (second) return [first.name, second.name];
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

/** Says which values a table's failures share, and nothing when chance explains them as well. */
import type { ReportTable } from '../format/report.js';
import { columnsOf, conditionOf, includes, type Column, type Split } from './columns.js';
import type { Condition } from './condition.js';
import { MAX_CAUSES, Search, SIGNIFICANCE, type Cause } from './search.js';

export interface Finding {
  /** One condition, or two that fail only together. */
  conditions: Condition[];
  /** Values of other names that pick the very same rows as one of the conditions: nothing tells them apart. */
  twins: Condition[];
  /** It fits exactly, but the table is so small that it may do so by chance. */
  isHint: boolean;
  failed: number;
  total: number;
  othersFailed: number;
  othersTotal: number;
}

/** An exact fit is worth a hint up to this chance. Two causes in a grid of three by three just make it. */
const HINT_CHANCE = 0.125;

export function findingsOf(table: ReportTable): Finding[] {
  const ran = table.rows.filter(({ status }) => status !== 'skipped');
  const hasFailed = new Uint8Array(ran.map(({ status }) => Number(status === 'failed')));
  const countFailed = (rows: readonly number[]): number =>
    rows.reduce((sum, row) => sum + hasFailed[row]!, 0);
  const all = ran.map((_, row) => row);
  const allFailed = countFailed(all);
  if (allFailed < 2 || allFailed === ran.length) return [];
  const columns = columnsOf(ran, table.names);
  const isIn = ({ splits }: Cause, row: number): boolean => splits.every((split) => includes(split, row));

  function toFinding(cause: Cause, isHint: boolean): Finding {
    const rows = all.filter((row) => isIn(cause, row));
    const failed = countFailed(rows);
    return {
      conditions: cause.splits.map(conditionOf),
      twins: cause.splits.flatMap((split) => twinsOf(split, columns, all)).map(conditionOf),
      isHint,
      failed,
      total: rows.length,
      othersFailed: allFailed - failed,
      othersTotal: all.length - rows.length,
    };
  }

  let search = new Search(columns, all, hasFailed);
  const exact = search.exact();
  let next = exact && exact.chance <= SIGNIFICANCE ? exact : search.strongest();
  // Two conditions that hold together may say more simply what a union of several says.
  if (exact && exact.causes.length > 1) {
    const strongest = search.strongest();
    const [cause] = strongest?.causes ?? [];
    if (cause?.size === allFailed && cause.failed === allFailed) next = strongest;
  }
  if (!next)
    return exact && exact.chance <= HINT_CHANCE ? exact.causes.map((cause) => toFinding(cause, true)) : [];

  // Each cause takes its rows out, so that the next one explains other failures.
  const causes: Cause[] = [];
  for (let left = all; next; next = causes.length < MAX_CAUSES ? search.strongest() : undefined) {
    causes.push(...next.causes);
    left = left.filter((row) => !causes.some((cause) => isIn(cause, row)));
    if (countFailed(left) < 2) break;
    search = new Search(columns, left, hasFailed);
  }
  return causes.map((cause) => toFinding(cause, false));
}

function twinsOf(split: Split, columns: readonly Column[], rows: readonly number[]): Split[] {
  // A value that the twin must have, or for `≠` the one that it must not have.
  const isExclusion = split.relation === '≠';
  const sample = rows.find((row) => includes(split, row) !== isExclusion)!;
  return columns
    .filter((column) => column !== split.column)
    .map((column): Split => ({
      ...split,
      column,
      relation: isExclusion ? '≠' : '=',
      code: column.codes[sample]!,
    }))
    .filter((twin) => twin.code >= 0 && rows.every((row) => includes(twin, row) === includes(split, row)));
}

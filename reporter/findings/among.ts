/** Says which values the failures among some rows share, and claims nothing when chance explains them as well. */
import type { ReportRow } from '../format/report.js';
import { columnsOf, conditionOf, includes, type Column, type Split } from './columns.js';
import { HINT_CHANCE, type Finding } from './finding.js';
import { MAX_CAUSES, Search, SIGNIFICANCE, type Cause, type Explanation } from './search.js';

/** `ran` are the rows that count as evidence. */
export function findingsAmong(ran: readonly ReportRow[], names: readonly string[]): Finding[] {
  const hasFailed = new Uint8Array(ran.map(({ status }) => Number(status === 'failed')));
  const countFailed = (rows: readonly number[]): number =>
    rows.reduce((sum, row) => sum + hasFailed[row]!, 0);
  const all = ran.map((_, row) => row);
  const allFailed = countFailed(all);
  if (allFailed < 2 || allFailed === ran.length) return [];
  const columns = columnsOf(ran, names);
  const isIn = ({ splits }: Cause, row: number): boolean => splits.every((split) => includes(split, row));

  function toFinding(cause: Cause, chance: number): Finding {
    const rows = all.filter((row) => isIn(cause, row));
    const failed = countFailed(rows);
    return {
      conditions: cause.splits.map(conditionOf),
      twins: cause.splits.flatMap((split) => twinsOf(split, columns, all)).map(conditionOf),
      strength: chance <= SIGNIFICANCE ? 'claim' : 'hint',
      chance,
      failed,
      total: rows.length,
      othersFailed: allFailed - failed,
      othersTotal: all.length - rows.length,
    };
  }

  const findingsIn = ({ causes, chance }: Explanation): Finding[] =>
    causes.map((cause) => toFinding(cause, chance));

  let search = new Search(columns, all, hasFailed);
  const exact = search.exact();
  let next = exact && exact.chance <= SIGNIFICANCE ? exact : search.strongest();
  // Two conditions that hold together may say more simply what a union of several says.
  if (exact && exact.causes.length > 1) {
    const strongest = search.strongest();
    const [cause] = strongest?.causes ?? [];
    if (cause?.size === allFailed && cause.failed === allFailed) next = strongest;
  }
  if (!next) return exact && exact.chance <= HINT_CHANCE ? findingsIn(exact) : [];

  // Each cause takes its rows out, so that the next one explains other failures.
  const findings: Finding[] = [];
  for (let left = all; next; next = findings.length < MAX_CAUSES ? search.strongest() : undefined) {
    const { causes } = next;
    findings.push(...findingsIn(next));
    left = left.filter((row) => !causes.some((cause) => isIn(cause, row)));
    if (countFailed(left) < 2) break;
    search = new Search(columns, left, hasFailed);
  }
  return findings;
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

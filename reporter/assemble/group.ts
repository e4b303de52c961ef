/** Sorts a file's tests into report tables: one for each parameterized test as it is written. */
import type { FileRecord, RowRecord, TableRecord, TestRecord } from '../capture/protocol.js';
import type { FileRun, Outcome } from './run.js';

export interface Member {
  test: TestRecord;
  /** Outermost first. */
  rows: RowRecord[];
  /** The last of `rows`. */
  row: RowRecord;
  outcome: Outcome;
}

export type Group = [Member, ...Member[]];

/** Hands out 0, 1, 2, ... for each key. */
function counter(): (key: string) => number {
  const counts = new Map<string, number>();
  return (key) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count;
  };
}

const idOf = (row: RowRecord | undefined): string => (row ? `${row.table}:${row.index}` : '');

/** Also gives every row the names that the record left out. */
export function groupTests({ record, outcomeOf }: FileRun): Group[] {
  let names: string[] | undefined;
  for (const row of record.rows) names = row.names ??= names;

  const members = record.tests.map((test): Member => {
    const rows = test.rows.map((position) => record.rows[position] as RowRecord);
    return { test, rows, row: rows.at(-1) as RowRecord, outcome: outcomeOf(test) };
  });
  const tableKey = tableKeys(record);
  const plainKey = plainTestKeys(members, tableKey);

  const groups = new Map<string, Group>();
  for (const member of members) {
    const key = member.test.plain ? plainKey(member) : tableKey(member.rows);
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return [...groups.values()];
}

/**
 * A table inside a `describe` table is evaluated once per outer row, and those evaluations share a key.
 * Evaluations by a loop or by a helper called twice do not: no column would tell their rows apart.
 */
function tableKeys({ tables }: FileRecord): (rows: readonly RowRecord[]) => string {
  const keys = new Map<number, string>();
  const nextEvaluation = counter();

  return function keyOf(rows): string {
    const row = rows.at(-1);
    if (!row) return '';
    let key = keys.get(row.table);
    if (key === undefined) {
      const { file, line, column } = tables[row.table] as TableRecord;
      const site = `${file}:${line}:${column}`;
      key = `${keyOf(rows.slice(0, -1))}/${site}#${nextEvaluation(`${idOf(rows.at(-2))} ${site}`)}`;
      keys.set(row.table, key);
    }
    return key;
  };
}

/**
 * A plain test inside a `describe` table has no recorded position in the source. When every row registers
 * as many of them, the nth is the same test whatever its title; otherwise equal titles are the best sign.
 */
function plainTestKeys(
  members: readonly Member[],
  tableKey: (rows: readonly RowRecord[]) => string,
): (member: Member) => string {
  const sizes = new Map<string, number>();
  const plainMembers = members.filter(({ test }) => test.plain);
  for (const { row } of plainMembers) sizes.set(idOf(row), (sizes.get(idOf(row)) ?? 0) + 1);
  const sizesByTable = new Map<string, Set<number | undefined>>();
  for (const { rows, row } of plainMembers) {
    const key = tableKey(rows);
    sizesByTable.set(key, (sizesByTable.get(key) ?? new Set<number | undefined>()).add(sizes.get(idOf(row))));
  }

  const nextTest = counter();
  return ({ rows, row, outcome }) => {
    const key = tableKey(rows);
    const title = sizesByTable.get(key)?.size === 1 ? '' : outcome.title;
    return `${key} test ${nextTest(`${idOf(row)} ${title}`)} ${title}`;
  };
}

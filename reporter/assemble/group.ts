/** Sorts a file's tests into report tables: one for each parameterized test as it is written. */
import type { FileRecord, RowRecord, TableRecord, TestRecord } from '../capture/protocol.js';
import type { FileRun } from './run.js';

export type Group = [TestRecord, ...TestRecord[]];

/** Outermost first. */
export const rowsOf = (record: FileRecord, test: TestRecord): RowRecord[] =>
  test.rows.map((position) => record.rows[position] as RowRecord);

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
export function groupTests(record: FileRecord, outcomeOf: FileRun['outcomeOf']): Group[] {
  let names: string[] | undefined;
  for (const row of record.rows) names = row.names ??= names;

  const tableKey = tableKeys(record);
  const plainKey = plainTestKeys(record, tableKey);
  const nextCall = counter();
  const groups = new Map<string, Group>();
  for (const test of record.tests) {
    const rows = rowsOf(record, test);
    if (rows.length === 0) continue;
    let key = tableKey(rows);
    // A helper that one row calls twice declares two tests from one place.
    if (test.written) key += ` ${test.written.site}#${nextCall(`${idOf(rows.at(-1))} ${test.written.site}`)}`;
    else if (test.plain) key = plainKey(rows, outcomeOf(test.key!).title);
    if (!groups.get(key)?.push(test)) groups.set(key, [test]);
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
 * For a plain test inside a `describe` table that no transform has seen, as when a library declares it. When every row
 * registers as many of them, the nth is the same test whatever its title; otherwise equal titles are the best sign.
 */
function plainTestKeys(
  record: FileRecord,
  tableKey: (rows: readonly RowRecord[]) => string,
): (rows: readonly RowRecord[], title: string) => string {
  const sizes = new Map<string, number>();
  const plainTests = record.tests
    .filter(({ plain, written, rows }) => plain && !written && rows.length > 0)
    .map((test) => rowsOf(record, test));
  for (const rows of plainTests) sizes.set(idOf(rows.at(-1)), (sizes.get(idOf(rows.at(-1))) ?? 0) + 1);
  const sizesByTable = new Map<string, Set<number | undefined>>();
  for (const rows of plainTests) {
    const key = tableKey(rows);
    sizesByTable.set(
      key,
      (sizesByTable.get(key) ?? new Set<number | undefined>()).add(sizes.get(idOf(rows.at(-1)))),
    );
  }

  const nextTest = counter();
  return (rows, ownTitle) => {
    const key = tableKey(rows);
    const title = sizesByTable.get(key)?.size === 1 ? '' : ownTitle;
    return `${key} test ${nextTest(`${idOf(rows.at(-1))} ${title}`)} ${title}`;
  };
}

/** Puts the rows that count back into tables. */
import { shareTitles } from '../format/create.js';
import type { ReportRow, ReportTable, ReportTest } from '../format/report.js';
import { latestOf, type Execution, type FileRun } from './file-runs.js';
import { resultIn, type History } from './history.js';

/** A test says when it ran only if that differs from its file. */
export function dated({ test, startedAt }: Execution, startOfFile: string | undefined): ReportTest {
  const own = startedAt === startOfFile ? undefined : startedAt;
  return own === test.startedAt ? test : { ...test, startedAt: own };
}

export function mergeTables(
  runs: readonly FileRun[],
  histories: readonly History[],
  startOfFile: string | undefined,
): ReportTable[] {
  const firstOf = firstAppearances(runs, histories);
  const rowsByTable = new Map(Array.from(firstOf.values(), (first) => [first, [] as Execution[]]));
  for (const result of histories.map(resultIn))
    if (result.table) rowsByTable.get(firstOf.get(result.table)!)!.push(result);

  return [...rowsByTable].flatMap(([first, results]) => {
    if (results.length === 0) return first.rows.length === 0 ? [first] : [];
    const sources = [...new Set(results.map(({ table }) => table!))];
    const table = {
      ...latestOf(results).table!,
      names: [...new Set(sources.flatMap(({ names }) => names))],
      rows: results.map((result) => dated(result, startOfFile) as ReportRow),
    };
    if (new Set(sources.map(({ path }) => JSON.stringify(path))).size === 1) return [table];
    const rows = table.rows.map((row, at) => ({ ...row, path: results[at]!.titles.slice(0, -1) }));
    return [{ ...table, path: shareTitles(rows), rows }];
  });
}

/** For each table of each run, the first that is the same table: one that shares a row with it, or else its heading. */
function firstAppearances(
  runs: readonly FileRun[],
  histories: readonly History[],
): Map<ReportTable, ReportTable> {
  const sharingRow = new Map<ReportTable, ReportTable>();
  for (const [first, ...later] of histories)
    for (const { table } of later) if (table && !sharingRow.has(table)) sharingRow.set(table, first!.table!);

  const firstOf = new Map<ReportTable, ReportTable>();
  const byHeading = new Map<string, ReportTable[]>();
  for (const { tables } of runs) {
    // Two tables of one run are never the same table, however alike: a loop or a helper made them.
    const taken = new Set<ReportTable>();
    const newcomers: ReportTable[] = [];
    for (const table of tables) {
      const first = firstOf.get(sharingRow.get(table)!);
      if (first && !taken.has(first)) taken.add(firstOf.set(table, first).get(table)!);
      else newcomers.push(table);
    }
    for (const table of newcomers) {
      const heading = JSON.stringify([table.file, table.line, table.path ?? [], table.template]);
      const first = byHeading.get(heading)?.find((each) => !taken.has(each)) ?? table;
      if (first === table && !byHeading.get(heading)?.push(table)) byHeading.set(heading, [table]);
      taken.add(first);
      firstOf.set(table, first);
    }
  }
  return firstOf;
}

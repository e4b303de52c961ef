/** Finds the rows that several reports have in common, and keeps each once. */
import { fileKey } from '../format/create.js';
import { testFileOf, type ReportRow, type ReportTable } from '../format/report.js';

/** Gives the start of the run that a file, by its key, was part of. */
type StartOf = (key: string) => string | undefined;

interface MergedTable {
  table: ReportTable;
  startedAt: string | undefined;
  rows: Map<string, { row: ReportRow; startedAt: string | undefined }>;
}

/** Whether a later argument's run is the later one. It is, unless both have a date that says otherwise. */
export const isLater = (start: string | undefined, earlierArgument: string | undefined): boolean =>
  !start || !earlierArgument || Date.parse(start) >= Date.parse(earlierArgument);

const fileKeyOf = (table: ReportTable): string => fileKey(testFileOf(table), table.project);
const titleKeyOf = (table: ReportTable): string =>
  JSON.stringify([fileKeyOf(table), table.file, table.path ?? [], table.template]);

export class TableMerger {
  replaced = 0;
  private readonly tables: MergedTable[] = [];
  private readonly byTitle = new Map<string, MergedTable[]>();

  add(tables: readonly ReportTable[], startOf: StartOf): void {
    // Tables of one input are never the same table, however alike: a loop or a helper made them.
    const taken = new Set<MergedTable>();
    const take = (table: ReportTable, fits: (known: MergedTable) => boolean): MergedTable | undefined => {
      const known = this.byTitle.get(titleKeyOf(table))?.find((each) => !taken.has(each) && fits(each));
      if (known) taken.add(known);
      return known;
    };
    const atSameLine = tables.map((table) => take(table, (known) => known.table.line === table.line));

    tables.forEach((table, position) => {
      const startedAt = startOf(fileKeyOf(table));
      // Between two runs, an edit may have moved the table.
      const isOfOtherRun = (known: MergedTable): boolean =>
        !!startedAt && !!known.startedAt && known.startedAt !== startedAt;
      const merged = atSameLine[position] ?? take(table, isOfOtherRun) ?? this.create(table, startedAt);
      taken.add(merged);
      this.addRows(merged, table, startedAt);
    });
  }

  result(startOf: StartOf): ReportTable[] {
    return this.tables.map(({ table, rows }) => {
      const startOfFile = startOf(fileKeyOf(table));
      const dated = Array.from(rows.values(), ({ row, startedAt }) => {
        const own = startedAt === startOfFile ? undefined : startedAt;
        return own === row.startedAt ? row : { ...row, startedAt: own };
      });
      return { ...table, rows: dated };
    });
  }

  private create(table: ReportTable, startedAt: string | undefined): MergedTable {
    const merged: MergedTable = { table, startedAt, rows: new Map() };
    this.tables.push(merged);
    if (!this.byTitle.get(titleKeyOf(table))?.push(merged)) this.byTitle.set(titleKeyOf(table), [merged]);
    return merged;
  }

  /** A row is known by its place and titles, not by its values, which may hold the time or a random id. */
  private addRows(merged: MergedTable, table: ReportTable, startOfFile: string | undefined): void {
    const names =
      merged.table === table ? table.names : [...new Set([...merged.table.names, ...table.names])];
    if (isLater(startOfFile, merged.startedAt)) Object.assign(merged, { table, startedAt: startOfFile });
    merged.table = { ...merged.table, names };

    const repeats = new Map<string, number>();
    for (const row of table.rows) {
      const place = JSON.stringify([row.path ?? [], row.title, row.index]);
      repeats.set(place, (repeats.get(place) ?? 0) + 1);
      const key = place + repeats.get(place);
      const startedAt = row.startedAt ?? startOfFile;
      const known = merged.rows.get(key);
      if (known) this.replaced++;
      const wins =
        !known || (!row.leftOut === !known.row.leftOut ? isLater(startedAt, known.startedAt) : !row.leftOut);
      if (wins) merged.rows.set(key, { row, startedAt });
    }
  }
}

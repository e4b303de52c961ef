/** Finds the rows that several reports have in common, and keeps each once. */
import { fileKey } from '../format/create.js';
import { testFileOf, type ReportRow, type ReportTable } from '../format/report.js';

/** Gives the start of the run that a file, by its key, was part of. */
type StartOf = (key: string) => string | undefined;

interface KeptRow {
  row: ReportRow;
  startedAt: string | undefined;
  source: ReportTable;
}

interface MergedTable {
  /** The same table in each input that has it, in the order of the arguments. */
  sources: ReportTable[];
  rows: Map<string, KeptRow>;
}

/** Whether a later argument's run is the later one. It is, unless both have a date that says otherwise. */
export const isLater = (start: string | undefined, earlierArgument: string | undefined): boolean =>
  !start || !earlierArgument || start === earlierArgument || Date.parse(start) >= Date.parse(earlierArgument);

const fileKeyOf = (table: ReportTable): string => fileKey(testFileOf(table), table.project);
const titleKeyOf = (table: ReportTable): string =>
  JSON.stringify([fileKeyOf(table), table.file, table.path ?? [], table.template]);

/** A row is known by its place and titles, not by its values, which may hold the time or a random id. */
function* keyedRows({ rows }: ReportTable): Generator<[key: string, row: ReportRow]> {
  const repeats = new Map<string, number>();
  for (const row of rows) {
    const place = JSON.stringify([row.path ?? [], row.title, row.index]);
    repeats.set(place, (repeats.get(place) ?? 0) + 1);
    yield [place + repeats.get(place), row];
  }
}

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
    const atSameLine = tables.map((table) =>
      take(table, ({ sources }) => sources.at(-1)!.line === table.line),
    );

    tables.forEach((table, position) => {
      // Between two runs, an edit may have moved the table.
      const sharesRow = ({ rows }: MergedTable): boolean =>
        [...keyedRows(table)].some(([key]) => rows.has(key));
      const merged = atSameLine[position] ?? take(table, sharesRow) ?? this.create(table);
      taken.add(merged);
      this.addRows(merged, table, startOf(fileKeyOf(table)));
    });
  }

  result(startOf: StartOf): ReportTable[] {
    return this.tables.map((merged) => {
      const table = latestSource(merged);
      const startOfFile = startOf(fileKeyOf(table));
      const rows = Array.from(merged.rows.values(), ({ row, startedAt }) => {
        const own = startedAt === startOfFile ? undefined : startedAt;
        return own === row.startedAt ? row : { ...row, startedAt: own };
      });
      return { ...table, names: [...new Set(merged.sources.flatMap(({ names }) => names))], rows };
    });
  }

  private create(table: ReportTable): MergedTable {
    const merged: MergedTable = { sources: [], rows: new Map() };
    this.tables.push(merged);
    if (!this.byTitle.get(titleKeyOf(table))?.push(merged)) this.byTitle.set(titleKeyOf(table), [merged]);
    return merged;
  }

  private addRows(merged: MergedTable, source: ReportTable, startOfFile: string | undefined): void {
    merged.sources.push(source);
    for (const [key, row] of keyedRows(source)) {
      const startedAt = row.startedAt ?? startOfFile;
      const known = merged.rows.get(key);
      if (known) this.replaced++;
      const wins =
        !known || (!row.leftOut === !known.row.leftOut ? isLater(startedAt, known.startedAt) : !row.leftOut);
      if (wins) merged.rows.set(key, { row, startedAt, source });
    }
  }
}

/** The table as the run of its latest row has it. */
function latestSource({ sources, rows }: MergedTable): ReportTable {
  let latest: KeptRow | undefined;
  for (const kept of rows.values()) if (isLater(kept.startedAt, latest?.startedAt)) latest = kept;
  return latest?.source ?? sources[0]!;
}

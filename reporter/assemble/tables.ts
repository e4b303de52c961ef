/** Joins a file's rows with their outcomes. */
import type { FileRecord, Json, RowRecord, Secret, TableRecord } from '../capture/protocol.js';
import type { ReportRow, ReportTable } from '../format/report.js';
import { groupTests, rowsOf, type Group } from './group.js';
import type { FileRun } from './run.js';
import type { Texts } from './texts.js';

const NONE: never[] = [];

/** `isPartial` says that a skipped row may only have been left out of this run. */
export function tablesOf(file: FileRun, texts: Texts, isPartial: boolean): ReportTable[] {
  const { record, outcomeOf } = file;
  if (!record) return [];

  function toRow(record: FileRecord, test: Group[number], names: Set<string>, texts: Texts): ReportRow {
    const rows = rowsOf(record, test);
    const outcome = outcomeOf(test.key!);
    const own = secretsOf(record, rows);
    // Inner rows come later, so their values win.
    const args: Record<string, Json> = {};
    for (const row of rows) {
      row.names?.forEach((name, position) => {
        names.add(name);
        args[name] = texts.value(row.values[position] as Json, own);
      });
    }
    const { status, path, errors } = outcome;
    const row: ReportRow = {
      index: rows.at(-1)!.index,
      path: path.length > 0 ? path.map((title) => texts.title(title, own)) : undefined,
      title: texts.title(outcome.title, own),
      status,
      durationMs: Math.round(outcome.durationMs),
      args,
      errors:
        errors.length > 0
          ? texts.errors(
              errors,
              own,
              rows.flatMap(({ values }) => values),
            )
          : NONE,
    };
    if (outcome.flaky) row.flaky = true;
    if (status === 'skipped') {
      const reason = test.skipReason ?? outcome.skipReason;
      if (reason) row.skipReason = texts.title(reason, own);
      if (isPartial) row.leftOut = true;
    }
    return row;
  }

  const testFile = texts.path(file.testFile);
  return groupTests(record, outcomeOf).map((tests) => {
    const [first] = tests;
    const firstRows = rowsOf(record, first);
    const { file: path, line, template } = record.tables[firstRows.at(-1)!.table] as TableRecord;
    const names = new Set<string>();
    const tableTexts = texts.forTable(tests.flatMap((test) => secretsOf(record, rowsOf(record, test))));
    const rows = tests.map((test) => toRow(record, test, names, tableTexts));
    const isWritten =
      !first.plain && template !== undefined && mayGive(template, outcomeOf(first.key!).title);
    return {
      file: texts.path(path),
      line,
      testFile: texts.path(path) === testFile ? undefined : testFile,
      project: file.project,
      path: takeSharedPath(rows),
      template: isWritten ? texts.title(template, secretsOf(record, firstRows.slice(0, -1))) : rows[0]!.title,
      names: [...names],
      rows,
    };
  });
}

/** The secrets of the file's `describe` rows. */
export function enclosingSecrets({ record }: FileRun): Secret[] {
  if (!record) return [];
  const positions = new Set(record.tests.flatMap(({ rows, plain }) => (plain ? rows : rows.slice(0, -1))));
  return [
    ...new Set(
      secretsOf(
        record,
        [...positions].map((position) => record.rows[position]!),
      ),
    ),
  ];
}

function secretsOf({ secrets }: FileRecord, rows: readonly RowRecord[]): Secret[] {
  let own: Secret[] = NONE;
  for (const row of rows)
    if (row.secrets) own = own.concat(row.secrets.map((position) => secrets[position]!));
  return own;
}

/** False for the source of a computed title, such as `${db} stores %i`, which tells no two tables apart. */
function mayGive(template: string, title: string): boolean {
  const literalParts = template.split(/%.|\$[\p{L}\p{N}_#.]+/u);
  return literalParts.every((part) => title.includes(part));
}

/** Moves the enclosing titles that all rows share out of the rows. */
function takeSharedPath(rows: readonly ReportRow[]): string[] | undefined {
  const first = rows[0]?.path ?? [];
  const firstUnshared = first.findIndex((title, depth) => rows.some(({ path }) => path?.[depth] !== title));
  const shared = firstUnshared < 0 ? first : first.slice(0, firstUnshared);
  for (const row of rows)
    row.path = row.path?.length === shared.length ? undefined : row.path?.slice(shared.length);
  return shared.length > 0 ? shared : undefined;
}

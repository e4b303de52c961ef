/** Joins a file's rows with their outcomes. */
import type { FileRecord, Json, RowRecord, Secret, TableRecord } from '../capture/protocol.js';
import { shareTitles } from '../format/create.js';
import type { ReportRow, ReportTable } from '../format/report.js';
import { groupTests, rowsOf, type Group } from './group.js';
import type { FileRun } from './run.js';
import { toTest, type Assembly } from './tests.js';

/** A title that is written as `name`, as in a helper, says less than a value that all its rows share. */
const VARIABLE = /^[a-z_][\w$.]*$/i;

export function tablesOf(file: FileRun, assembly: Assembly): ReportTable[] {
  const { texts } = assembly;
  const { record, outcomeOf } = file;
  if (!record) return [];

  function toRow(record: FileRecord, test: Group[number], names: Set<string>, assembly: Assembly): ReportRow {
    const rows = rowsOf(record, test);
    const outcome = outcomeOf(test.key!);
    const own = secretsOf(record, rows);
    // Inner rows come later, so their values win.
    const args: Record<string, Json> = {};
    for (const row of rows) {
      row.names?.forEach((name, position) => {
        names.add(name);
        args[name] = assembly.texts.value(row.values[position] as Json, own);
      });
    }
    const values = (): Json[] => rows.flatMap((row) => row.values);
    const { table, index } = rows.at(-1)!;
    const line = outcome.status === 'failed' ? assembly.lines.of(record.tables[table]!, index) : undefined;
    // A spread in the middle of an object is many times slower.
    return Object.assign({ index, line }, toTest(outcome, test, assembly, own, values), { args });
  }

  const testFile = texts.path(file.testFile);
  return groupTests(record, outcomeOf).map((tests) => {
    const [first] = tests;
    const firstRows = rowsOf(record, first);
    const { file: path, line, template } = record.tables[firstRows.at(-1)!.table] as TableRecord;
    const names = new Set<string>();
    const tableTexts = texts.forTable(secretsAmong(record, tests));
    const forTable = tableTexts === texts ? assembly : { ...assembly, texts: tableTexts };
    const rows = tests.map((test) => toRow(record, test, names, forTable));
    const written = first.plain ? first.written?.title : template;
    const isShown =
      written !== undefined &&
      !(VARIABLE.test(written) && rows.every(({ title }) => title === rows[0]!.title));
    return {
      file: texts.path(path),
      line,
      testFile: texts.path(path) === testFile ? undefined : testFile,
      project: file.project,
      path: shareTitles(rows),
      template: isShown ? texts.title(written, secretsOf(record, firstRows.slice(0, -1))) : rows[0]!.title,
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

/** Each only once. */
function secretsAmong({ rows, secrets }: FileRecord, tests: Group): Secret[] {
  const found = new Set<Secret>();
  for (const test of tests)
    for (const row of test.rows) rows[row]!.secrets?.forEach((position) => found.add(secrets[position]!));
  return [...found];
}

function secretsOf({ secrets }: FileRecord, rows: readonly RowRecord[]): Secret[] {
  const own: Secret[] = [];
  for (const row of rows) row.secrets?.forEach((position) => own.push(secrets[position]!));
  return own;
}

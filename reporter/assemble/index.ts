/** Builds the report from a run. Every text passes through here, to be bounded and redacted. */
import { relative, resolve, sep } from 'node:path';
import type { Json, TableRecord } from '../capture/protocol.js';
import { tidyError } from './errors.js';
import { groupTests, type Group, type Member } from './group.js';
import { shorten } from '../format/labels.js';
import { createReport, type Report, type ReportRow, type ReportTable } from '../format/report.js';
import type { FileRun, Run } from './run.js';
import { Scrubber } from '../redaction/scrub.js';

const MAX_TITLE_LENGTH = 500;
const MAX_ERRORS = 20;

export function assembleReport({ root, files, unfinished }: Run): Report {
  // One for the whole run: a secret from one file's table may turn up in another file's error.
  const scrubber = new Scrubber(new Set(files.flatMap(({ record }) => record.secrets)));
  const relativePath = (path: string): string => relative(root, resolve(root, path)).replaceAll(sep, '/');
  const cleanTitle = (title: string, shortSecrets?: readonly string[]): string =>
    scrubber.text(shorten(title, MAX_TITLE_LENGTH), shortSecrets);

  function cleanErrors(errors: readonly string[], shortSecrets?: readonly string[]): string[] {
    // A set, because Vitest repeats an error for each attempt.
    const distinct = new Set(errors.slice(0, MAX_ERRORS).map((error) => tidyError(error, root)));
    return [...distinct].map((error) => scrubber.text(error, shortSecrets));
  }

  function toRow({ test, rows, row, outcome }: Member, names: Set<string>): ReportRow {
    const hasShortSecrets = rows.some((each) => each.shortSecrets);
    const shortSecrets = hasShortSecrets ? rows.flatMap((each) => each.shortSecrets ?? []) : undefined;
    // Inner rows come later, so their values win.
    const args: Record<string, Json> = {};
    rows.forEach((each) =>
      each.names?.forEach((name, position) => {
        names.add(name);
        args[name] = scrubber.json(each.values[position] as Json, shortSecrets);
      }),
    );
    const skipReason = outcome.status === 'skipped' ? (test.skipReason ?? outcome.skipReason) : undefined;
    return {
      index: row.index,
      path: outcome.path.map((title) => cleanTitle(title, shortSecrets)),
      title: cleanTitle(outcome.title, shortSecrets),
      status: outcome.status,
      skipReason: skipReason ? cleanTitle(skipReason, shortSecrets) : undefined,
      durationMs: Math.round(outcome.durationMs),
      args,
      errors: outcome.errors.length > 0 ? cleanErrors(outcome.errors, shortSecrets) : [],
    };
  }

  function toTable(members: Group, { record, testFile, project }: FileRun): ReportTable {
    const [{ test, row }] = members;
    const { file, line, template } = record.tables[row.table] as TableRecord;
    const names = new Set<string>();
    const rows = members.map((member) => toRow(member, names)) as [ReportRow, ...ReportRow[]];
    return {
      file: relativePath(file),
      line,
      testFile: relativePath(file) === relativePath(testFile) ? undefined : relativePath(testFile),
      project,
      path: takeSharedPath(rows),
      template: test.plain || template === undefined ? rows[0].title : cleanTitle(template),
      names: [...names],
      rows,
    };
  }

  const tables = files.flatMap((file) => groupTests(file).map((members) => toTable(members, file)));
  return createReport(tables, unfinished.map(relativePath));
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

/** Puts a report together from its parts, and works out all that follows from them. */
import {
  countByStatus,
  placeKey,
  resultOf,
  STATUSES,
  type Place,
  type Report,
  type ReportError,
  type ReportFile,
  type ReportRow,
  type ReportTable,
} from './report.js';

interface Parts extends Pick<Report, 'package' | 'notEnded' | 'selection' | 'hidden'> {
  startedAt: string | undefined;
  files: readonly ReportFile[];
  tables: readonly ReportTable[];
  /** Without those of the tests that the files list. */
  errors: readonly ReportError[];
}

/** Orders by test file, so that the report depends neither on workers nor on shards. */
export function createReport({ startedAt, files, tables, errors, ...parts }: Parts): Report {
  const otherTests = countByStatus([]);
  for (const file of files)
    for (const status of STATUSES) otherTests[status] += file.otherTests?.[status] ?? 0;
  const unfinished = new Set(files.filter(({ state }) => state === 'unfinished').map(({ file }) => file));

  // A package that all parts share is named once, at the top.
  const packages = new Set([...files, ...errors].map((part) => part.package ?? parts.package));
  const shared = packages.size > 1 ? undefined : ([...packages][0] ?? parts.package);
  const arrange = <Part extends Place>(list: readonly Part[]): Part[] =>
    list
      .map((part) =>
        shared === undefined || part.package === undefined ? part : { ...part, package: undefined },
      )
      .map((part) => ({ part, key: placeKey(part) }))
      .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
      .map(({ part }) => part);
  const allErrors = arrange([...errors, ...files.flatMap(errorsOfTests)]);
  const distinctErrors = [...new Map(allErrors.map((error) => [errorKey(error), error])).values()];

  const report: Report = {
    version: 1,
    startedAt,
    // A file's tests outside tables are counted unless it comes from a report that knew of rows only.
    result: files.every((file) => file.otherTests) ? 'passed' : undefined,
    notEnded: parts.notEnded || undefined,
    package: shared,
    selection: parts.selection,
    hidden: parts.hidden?.length ? parts.hidden.toSorted() : undefined,
    otherTests,
    errors: distinctErrors.length > 0 ? distinctErrors : undefined,
    unfinished: unfinished.size > 0 ? [...unfinished].sort() : undefined,
    files: arrange(files),
    tables: arrange(tables),
  };
  report.result = resultOf(report);
  return report;
}

const errorKey = (error: ReportError): string =>
  JSON.stringify([placeKey(error), error.path, error.startedAt, error.text]);

/** `errors` holds these too, because that is where readers of the earlier reports look for them. */
function errorsOfTests({ file, package: name, project, tests = [] }: ReportFile): ReportError[] {
  return tests.flatMap(({ path = [], title, errors }) =>
    errors.map((text) => ({
      file,
      package: name,
      project,
      path: [...path, title],
      origin: 'test' as const,
      text,
    })),
  );
}

/** Takes the enclosing titles that all rows share out of the rows, and returns them. */
export function shareTitles(rows: readonly ReportRow[]): string[] | undefined {
  const first = rows[0]?.path ?? [];
  const firstUnshared = first.findIndex((title, depth) => rows.some(({ path }) => path?.[depth] !== title));
  const shared = firstUnshared < 0 ? first : first.slice(0, firstUnshared);
  for (const row of rows)
    row.path = row.path?.length === shared.length ? undefined : row.path?.slice(shared.length);
  return shared.length > 0 ? shared : undefined;
}

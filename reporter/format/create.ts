/** Puts a report together from its parts, and works out all that follows from them. */
import {
  countByStatus,
  resultOf,
  STATUSES,
  testFileOf,
  type Report,
  type ReportError,
  type ReportFile,
  type ReportTable,
} from './report.js';

interface Parts {
  startedAt: string | undefined;
  files: readonly ReportFile[];
  tables: readonly ReportTable[];
  errors: readonly ReportError[];
}

export const fileKey = (file = '', project = ''): string => `${file}\0${project}`;

/** Orders by test file, so that the report depends neither on workers nor on shards. */
export function createReport({ startedAt, files, tables, errors }: Parts): Report {
  const otherTests = countByStatus([]);
  for (const file of files)
    for (const status of STATUSES) otherTests[status] += file.otherTests?.[status] ?? 0;
  const unfinished = new Set(files.filter(({ state }) => state === 'unfinished').map(({ file }) => file));
  const distinctErrors = [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()];

  const report: Report = {
    version: 1,
    startedAt,
    // A file's tests outside tables are counted unless it comes from a report that knew of rows only.
    result: files.every((file) => file.otherTests) ? 'passed' : undefined,
    otherTests,
    errors:
      errors.length > 0 ? sortBy(distinctErrors, ({ file, project }) => fileKey(file, project)) : undefined,
    unfinished: unfinished.size > 0 ? [...unfinished].sort() : undefined,
    files: sortBy(files, ({ file, project }) => fileKey(file, project)),
    tables: sortBy(tables, (table) => fileKey(testFileOf(table), table.project)),
  };
  report.result = resultOf(report);
  return report;
}

const sortBy = <Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] =>
  items.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));

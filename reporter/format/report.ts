/** report.json, version 1. Every later release must open it: add optional fields only. See docs/reports.md. */
import type { Json } from '../capture/protocol.js';

export type { Json };

export const STATUSES = ['failed', 'passed', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
export type Counts = Record<Status, number>;

/** `incomplete`: nothing failed, but some file did not finish. */
export const RESULTS = ['failed', 'incomplete', 'passed'] as const;
export type Result = (typeof RESULTS)[number];

export interface Report {
  version: 1;
  /** In ISO 8601. Of merged runs, the earliest. */
  startedAt?: string;
  result?: Result;
  /** The tests outside every table. */
  otherTests?: Counts;
  /** Every error that belongs to no row. */
  errors?: ReportError[];
  /** Test files whose rows may be missing, as after a crash. */
  unfinished?: string[];
  /** Every test file of the run. `merge` decides by these which run's word counts. */
  files?: ReportFile[];
  tables: ReportTable[];
}

export interface ReportFile {
  file: string;
  project?: string;
  /** The start of the run that it was part of. */
  startedAt?: string;
  /** `filtered`: it finished, but the run was limited to some titles. */
  state: 'finished' | 'filtered' | 'unfinished';
  otherTests?: Counts;
}

export interface ReportError {
  file?: string;
  project?: string;
  /** The titles of the `describe` or the plain test that it belongs to, outermost first. */
  path?: string[];
  text: string;
}

export interface ReportTable {
  file: string;
  line: number;
  /** The test file, when the table is written in another. */
  testFile?: string;
  project?: string;
  /** The enclosing titles that all rows share. */
  path?: string[];
  template: string;
  names: string[];
  rows: ReportRow[];
}

export interface ReportRow {
  index: number;
  /** The enclosing titles below the table's `path`. */
  path?: string[];
  title: string;
  status: Status;
  /** It passed on a retry. */
  flaky?: boolean;
  skipReason?: string;
  /** It was skipped in a run that was filtered by title or cut short, so `merge` prefers any real outcome. */
  leftOut?: boolean;
  /** Set by `merge` when the row is from another run than the rest of its file. */
  startedAt?: string;
  durationMs: number;
  args: Record<string, Json>;
  errors: string[];
}

export const testFileOf = (table: ReportTable): string => table.testFile ?? table.file;

export const hasFailure = (table: ReportTable): boolean =>
  table.rows.some(({ status }) => status === 'failed');

export function countByStatus(items: Iterable<{ status: Status }>): Counts {
  const counts = { failed: 0, passed: 0, skipped: 0 };
  for (const { status } of items) counts[status]++;
  return counts;
}

export const totalOf = ({ failed, passed, skipped }: Counts): number => failed + passed + skipped;

/** What the contents show, unless the report says worse. `undefined` when an early report shows nothing bad. */
export function resultOf({ result, tables, errors, otherTests, unfinished }: Report): Result | undefined {
  if (result === 'failed' || errors?.length || otherTests?.failed || tables.some(hasFailure)) return 'failed';
  return unfinished?.length ? 'incomplete' : result;
}

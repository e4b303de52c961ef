/** report.json, version 1. Every later release must open it: add optional fields only. See docs/reports.md. */
import type { Json } from '../capture/protocol.js';

export type { Json };

export const STATUSES = ['failed', 'passed', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
export type Counts = Record<Status, number>;

/** `incomplete`: nothing failed, but the run or some file did not finish. */
export const RESULTS = ['failed', 'incomplete', 'passed'] as const;
export type Result = (typeof RESULTS)[number];

/** `test`: a test outside tables, which `ReportFile.tests` also lists. `load`: the file did not load. */
export const ORIGINS = ['test', 'load', 'beforeAll', 'afterAll', 'unhandled'] as const;
export type Origin = (typeof ORIGINS)[number];

export interface Report {
  version: 1;
  /** In ISO 8601. Of merged runs, the earliest. */
  startedAt?: string;
  result?: Result;
  /** The run is under way, or it died. Any of its files may be missing. */
  notEnded?: boolean;
  /** The package of every file. Where there are several, each file, table and error names its own instead. */
  package?: string;
  /** Set when the run was limited to some rows. A merged report has none. */
  selection?: ReportSelection;
  /** The columns and keys whose values were redacted. */
  hidden?: string[];
  /** The tests outside every table. */
  otherTests?: Counts;
  /** Every error that belongs to no row. */
  errors?: ReportError[];
  /** Test files whose rows may be missing, as after a crash. */
  unfinished?: string[];
  /** Every test file of the run. */
  files?: ReportFile[];
  tables: ReportTable[];
}

export interface ReportSelection {
  /** The condition on the rows' values. */
  where?: string;
  /** Only what had failed was run. */
  failed?: boolean;
  /** How many rows were left out. */
  leftOut: number;
}

/** With a file's path, these tell it from every other test file. */
export interface Place {
  /** The package that the runner was started in, where the report has several. */
  package?: string;
  project?: string;
}

export interface ReportFile extends Place {
  file: string;
  /** The start of the run that it was part of. */
  startedAt?: string;
  /** `filtered`: it finished, but the run was limited to some titles or rows. */
  state: 'finished' | 'filtered' | 'unfinished';
  /** `jest`, `vitest`, `mocha` or `wdio`. */
  runner?: string;
  /** The runner's flags that chose its config, which a rerun needs too. */
  flags?: string[];
  otherTests?: Counts;
  /** The tests that `otherTests` counts. Early reports only count them. */
  tests?: ReportTest[];
}

export interface ReportError extends Place {
  file?: string;
  /** The titles of the `describe` or the plain test that it belongs to, outermost first. */
  path?: string[];
  /** Left out where the runner does not tell. */
  origin?: Origin;
  /** Set by `merge` when the error is from another run than its file. */
  startedAt?: string;
  text: string;
}

export interface ReportTable extends Place {
  file: string;
  line: number;
  /** The test file, when the table is written in another. */
  testFile?: string;
  /** The enclosing titles that all rows share. */
  path?: string[];
  template: string;
  names: string[];
  rows: ReportRow[];
}

export interface ReportTest {
  /** The enclosing titles. A row has only those below its table's `path`. */
  path?: string[];
  title: string;
  status: Status;
  /** It passed on a retry. */
  flaky?: boolean;
  /** Why the first attempt of a flaky test failed. */
  firstError?: string;
  /** The reason that an extension's `fails` gave; empty if it gave none. Such a test passes by failing. */
  knownFailure?: string;
  skipReason?: string;
  /** It was skipped in a run that was filtered or cut short. */
  leftOut?: boolean;
  /** Set by `merge` when the test is from another run than the rest of its file. */
  startedAt?: string;
  durationMs: number;
  /** The part of `durationMs` that went into row hooks and providers. */
  setupMs?: number;
  errors: string[];
  attachments?: ReportAttachment[];
}

export interface ReportRow extends ReportTest {
  index: number;
  /** Where a failed row is written out, in its table's `file`. */
  line?: number;
  args: Record<string, Json>;
}

/** `merge` copies such a file and the page links to it, so the path must not lead out of the report's folder. */
export const ATTACHMENT_PATH = /^attachments\/[0-9a-f]{32}\.(png|jpg|gif|webp|txt|bin)$/;

export interface ReportAttachment {
  name: string;
  /** `text/plain`, `application/octet-stream`, or `image/` and one of png, jpeg, gif and webp. */
  contentType: string;
  bytes: number;
  /** Relative to the report's folder, as in `attachments/<digest>.png`. Left out when the file was not kept. */
  path?: string;
  /** Why there is no `path`. */
  missing?: string;
  /** The beginning of a text, because the page cannot read files. */
  preview?: string;
}

/** How the `skipReason` of a test begins if a failed hook kept it from running. */
export const SUITE_FAILED = 'its suite failed';

export const testFileOf = (table: ReportTable): string => table.testFile ?? table.file;

/** Equal for the entries, tables and errors of one test file. */
export const placeKey = (place: Place & { file?: string; testFile?: string }): string =>
  [place.package ?? '', place.testFile ?? place.file ?? '', place.project ?? ''].join('\0');

export const hasFailure = (table: ReportTable): boolean =>
  table.rows.some(({ status }) => status === 'failed');

export function countByStatus(items: Iterable<{ status: Status }>): Counts {
  const counts = { failed: 0, passed: 0, skipped: 0 };
  for (const { status } of items) counts[status]++;
  return counts;
}

export const totalOf = ({ failed, passed, skipped }: Counts): number => failed + passed + skipped;

/** What the contents show, unless the report says worse. `undefined` when an early report shows nothing bad. */
export function resultOf(report: Report): Result | undefined {
  const { result, tables, errors, otherTests, unfinished, notEnded } = report;
  if (result === 'failed' || errors?.length || otherTests?.failed || tables.some(hasFailure)) return 'failed';
  return notEnded || unfinished?.length ? 'incomplete' : result;
}

/** What a test process and a reporter say to each other. Private to one version of this package. */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Names the request in Jest's environment and Vitest's provided context, and the answer in a file's `meta`. */
export const CHANNEL = 'EACH_HOOKS_RECORD';

export const REDACTED = '[redacted]';

/** A shorter secret, such as `1`, also occurs by chance, so it is hidden in its own row only. */
export const MIN_DISTINCTIVE_LENGTH = 4;

export interface RecordRequest {
  /** Lower-case parts of the names whose values are hidden. */
  redact: string[];
}

export interface JestRecordRequest extends RecordRequest {
  folder: string;
}

export interface TableRecord {
  file: string;
  line: number;
  column: number;
  template?: string;
}

export interface RowRecord {
  /** A position in `FileRecord.tables`. */
  table: number;
  index: number;
  /** Left out when they are those of the row before, as they nearly always are. */
  names?: string[];
  values: Json[];
  shortSecrets?: string[];
}

export interface TestRecord {
  /** Finds the runner's result: Vitest's task id, or a position in Jest's list of results. */
  key?: string | number;
  /** Positions in `FileRecord.rows`, outermost first. */
  rows: number[];
  /** Set when the test has no row of its own, only those of enclosing `describe` tables. */
  plain?: true;
  skipReason?: string;
}

export interface FileRecord {
  tables: TableRecord[];
  rows: RowRecord[];
  /** In the order in which they were registered. */
  tests: TestRecord[];
  /** Redacted texts, which the reporter removes from titles and errors. */
  secrets: string[];
}

/** Jest's results have no room for our data, so it travels apart with what it takes to recognise them. */
export interface JestRecord extends FileRecord {
  path: string;
  fingerprint: string;
  /** When the file's first test started. Jest 30 repeats this in its results. */
  startedAt: number | null | undefined;
}

export const fingerprintOf = (title: string, duration: number | null | undefined, failed: boolean): string =>
  `${title}\0${duration ?? ''}\0${failed ? 'failed' : ''}\0`;

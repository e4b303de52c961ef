/** What a reporter gathers from its runner: the input of a report. Texts are raw, and not yet redacted. */
import type { FileRecord, TestKey, TestNotes } from '../capture/protocol.js';
import type { Origin, Status } from '../format/report.js';

export interface ErrorDetails {
  /** The message and the stack. */
  text: string;
  /** The message alone, where it is known. No line of it is taken for a stack frame. */
  message?: string;
  /** What a failed assertion compared. */
  expected?: unknown;
  actual?: unknown;
}

export type RawError = string | ErrorDetails;

/** The reason for which a test of an unfinished file counts as skipped. */
export const CUT_OFF = 'the run ended before this test did';

export interface Outcome {
  /** The enclosing titles. */
  path: string[];
  title: string;
  status: Status;
  /** It passed on a retry. */
  flaky?: boolean;
  /** Of the first attempt, if there were several. */
  firstError?: RawError;
  skipReason?: string;
  /** The runner's `.only` or its filter left it out. */
  leftOut?: boolean;
  durationMs: number;
  errors: readonly RawError[];
  notes?: TestNotes;
}

/** An error that belongs to no test. */
export interface OuterError {
  /** The titles of its `describe`, where the runner tells. */
  path?: string[];
  origin?: Exclude<Origin, 'test'>;
  error: RawError;
}

/** A test file of the run, with or without tables, whether or not it started. */
export interface FileRun {
  testFile: string;
  project: string | undefined;
  /** False when it did not load, crashed, or was cut off or never reached. */
  isFinished: boolean;
  /** `undefined` when it has no rows. */
  record: FileRecord | undefined;
  /** Of all its tests. Those that the record does not have are outside tables. */
  testKeys: Iterable<TestKey>;
  outcomeOf(key: TestKey): Outcome;
  errors: OuterError[];
}

export interface Run {
  /** `ReportFile.runner`. */
  runner: string;
  /** Paths in the report are relative to this. */
  root: string;
  /** In milliseconds since 1970. */
  startedAt: number;
  /** From the `Settings`. */
  redact: readonly string[];
  reveal: readonly string[];
  /** The runner's own verdict. When it is red, so is the report, whatever else the run shows. */
  hasFailed: boolean;
  /** The process is about to end before the run has. */
  wasInterrupted?: boolean;
  /** Whether only the tests with certain titles were asked for. */
  isFiltered: boolean;
  files: FileRun[];
  /** Those that belong to no file. */
  errors: OuterError[];
}

/** For a file of which the runner has no test to show. */
export function unfinishedFile(
  testFile: string,
  project: string | undefined,
  errors: OuterError[] = [],
): FileRun {
  const outcomeOf = (): never => {
    throw new Error(`each-hooks: ${testFile} has no results.`);
  };
  return { testFile, project, isFinished: false, record: undefined, testKeys: [], outcomeOf, errors };
}

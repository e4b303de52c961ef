/** What an adapter gathers from its runner: the input of a report. */
import type { FileRecord, TestRecord } from '../capture/protocol.js';
import type { Status } from '../format/report.js';

export interface Outcome {
  /** The enclosing titles. */
  path: string[];
  title: string;
  status: Status;
  skipReason?: string;
  durationMs: number;
  errors: string[];
}

export interface FileRun {
  testFile: string;
  project: string | undefined;
  record: FileRecord;
  outcomeOf(test: TestRecord): Outcome;
}

export interface Run {
  /** Paths in the report are relative to this. */
  root: string;
  files: FileRun[];
  unfinished: string[];
}

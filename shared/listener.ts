/** What the reporter's part of the runtime is told of each collected file. */
import type { Task } from './model/task.js';
import type { Names } from './rows/names.js';

export type { Reader } from './rows/names.js';

/** One evaluation of a table call, or of a test in a loop's body. */
export interface RecordedTable {
  readonly site: { readonly file: string; readonly line: number; readonly column: number };
  readonly loopSite?: RecordedTable['site'] | undefined;
  readonly template: string | undefined;
}

export interface RecordedRow {
  readonly table: RecordedTable;
  readonly index: number;
  readonly values: readonly unknown[];
  readonly names: Names;
}

export interface RecordedTest {
  node: Task;
  /** The enclosing rows, outermost first, then the test's own. */
  rows: readonly RecordedRow[];
  ownRow: RecordedRow | undefined;
  /** The call that declared it and its title as written, where a transform recorded those. */
  written?: { site: RecordedTable['site']; title: string | undefined } | undefined;
  /** Set when an extension skipped the test; empty when it gave no reason. */
  skipReason: string | undefined;
  /** The same for an extension that expects the test to fail. */
  knownFailure?: string | undefined;
  /** A condition or a rerun left it out. */
  leftOut?: true | undefined;
}

/** A collected test file, before any of its tests or hooks has run. */
export interface RecordedFile {
  /** The adapter's name. */
  runner: string;
  path: string;
  /** The runner's object for the file's top level. */
  root: Task;
  tests(): Iterable<RecordedTest>;
  observe(observer: Observer): void;
}

/** Is told, while a test runs, what only the report has a use for. */
export interface Observer {
  attach(test: Task, name: string, body: string | Uint8Array): void;
  /** A row hook, a provider or an extension's step took that long, within the test's function or around it. */
  spent(test: Task, ms: number, isInBody: boolean): void;
}

/** The exports of the part `capture`. */
export interface Listener {
  recordFile(file: RecordedFile): void;
}

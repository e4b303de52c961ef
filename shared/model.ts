/** The shapes that the parts of the runtime share. */

export type Fn = (this: unknown, ...args: unknown[]) => unknown;

/** The runner's own object for a test or a `describe`. */
export type Task = object;

/** Reads a name's value. */
export type Reader = (() => unknown) & {
  /** Set when reading cannot call a getter of the row. */
  plain?: true;
  /** Set when the name was written with leading underscores. */
  spelling?: string;
};
export type Names = ReadonlyMap<string, Reader>;

/** One evaluation of a table call. */
export interface Table {
  readonly site: { readonly file: string; readonly line: number; readonly column: number };
  readonly template: string | undefined;
}

export interface Row {
  readonly table: Table;
  readonly index: number;
  readonly values: readonly unknown[];
  readonly names: Names;
}

export interface RecordedTest {
  node: Task;
  /** The enclosing `describe` rows, outermost first, then the test's own. */
  rows: readonly Row[];
  ownRow: Row | undefined;
  /** Set when an extension skipped the test; empty when it gave no reason. */
  skipReason: string | undefined;
}

/** A collected test file, before any of its tests or hooks has run. */
export interface RecordedFile {
  runner: 'jest' | 'vitest';
  path: string;
  /** Circus's root describe block, or Vitest's file task. */
  root: Task;
  tests(): RecordedTest[];
}

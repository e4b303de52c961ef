/** How a run is asked to leave rows out. The environment is the one route that all runners share. */

export const VARIABLES = {
  where: 'EACH_HOOKS_WHERE',
  /** Private to `each-hooks run --failed`: a `Rerun` as JSON, or the path of a file that holds it. */
  failed: 'EACH_HOOKS_FAILED',
} as const;

/** What failed, by the real path of each test file, with `/`. A file that is not listed runs whole. */
export type Rerun = Record<string, FailedTest[]>;

/** A test as a report has it, so its texts may be redacted or cut. */
export interface FailedTest {
  /** The enclosing titles, then its own. */
  titles: string[];
  /** Empty for a test outside tables. */
  args: Record<string, unknown>;
  /** Of the `count` tests that have these titles and values, it is the one at `position`. */
  among?: { position: number; count: number };
  /** Its table's title as written, and the enclosing titles that all its rows share. */
  table?: { template: string; path: string[] };
}

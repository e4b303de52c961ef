/** An adapter's two views of one test file. docs/internals.md walks through writing them. */
import type { Marked } from '../hooks/marked.js';
import type {
  Collection,
  Environment,
  OwnArguments,
  Schedule,
  TableSyntax,
  Tasks,
  TestControl,
} from '../model/runner.js';
import type { ReceivedHook, Task } from '../model/task.js';
import type { Node, Tree } from '../rows/tree.js';
import type { Relay } from '../util/relay.js';
import type { Site } from '../util/site.js';
import type { TableCalls } from './table-calls.js';

/** What it takes to record tables. Every transformed file loads this half. */
export interface Runner extends Collection, Tasks, Schedule, Pick<Environment, 'builtin'> {
  /** Names the adapter's parts, and tells the reporter how to get the file's rows out of the test process. */
  readonly name: string;
  readonly ownArguments: OwnArguments;
  readonly tableSyntax: TableSyntax;
  /** What the environment or a reporter has set under that name for this run. */
  setting(name: string): unknown;
}

/** A table's marked callback. The adapter sends each test to it through `relay`. */
export interface MarkedCallback {
  marked: Marked;
  relay: Relay;
}

/** What it takes to give hooks their rows. Only a file that may have a row hook or an extension loads this half. */
export interface HookRunner extends Environment, TestControl, Pick<Tasks, 'path'> {
  /** Whether the `afterAll` hooks of one scope run last to first. */
  readonly reversesAfterHooks: boolean;
  /** The result gives the hooks that the current scope has gained since this call. It is called once. */
  watchHooks(): () => ReceivedHook[];
  /** Every hook of the collected file with its scope, for a runner that shows their functions. */
  heldHooks?(): Iterable<[ReceivedHook, scope: Task | undefined]>;
  /** Whether it is a hook function that the runner exports, for a runner that hides its hooks' functions. */
  exportsHook?(fn: unknown): boolean;
  /** Whether there is a sign that the runner's `each` registered the task. */
  isFromEach(task: Task): boolean;
  /** Whether the runner leaves out the per-test hooks for the test, so that the adapter runs its row hooks. */
  runsNoHooksFor?(test: Task): boolean;
  /** Runs a marked function that reached the runner through code that was not transformed. */
  callMarked(marked: Marked, self: unknown, args: unknown[]): unknown;
  /** For a runner that reads a function's text: the text of the function that is marked at `site`. */
  textOfMarked?(site: Site): string;
  /**
   * Called before a table with a watched callback registers its tasks, and the result afterwards. The adapter sees to
   * it that `runningTests` is exact during their callbacks.
   */
  prepareTable?(callback: MarkedCallback | undefined): () => void;
}

/** What the hooks' half of the core reads of a `TestFile`. */
export interface Recording {
  readonly runner: Runner;
  readonly tableCalls: TableCalls;
  readonly isCollected: boolean;
  readonly tree: Tree;
  readonly nodeOf: (task: Task | undefined) => Node;
  endCollection(root: Task): void;
}

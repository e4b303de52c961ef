/** What the core needs from a runner, cut by who needs it. An adapter implements these for one test file, and holds no rule. */
import type { Builtin } from '../util/async-context.js';
import type { Timers } from '../util/timeout.js';
import type { Outcome, Task } from './task.js';

/** The file while it is being collected. */
export interface Collection {
  /** The `describe` being collected; `undefined` at the top level. */
  currentScope(): Task | undefined;
  /** The result gives the tests and `describe` blocks that the current scope has gained since this call. */
  watchTasks(): () => Task[];
  /** The test that the current scope has gained last. */
  lastTest(): Task | undefined;
}

/** How the runner's own `each` reads a table. */
export interface TableSyntax {
  /** A template's column names. */
  headingsOf(strings: readonly string[]): string[];
  /** Whether the runner registered these tasks only to report an error in the arguments of `each`. */
  reportsBadTable(args: readonly unknown[], rowCount: number | undefined, tasks: readonly Task[]): boolean;
  /** Whether the runner passes `done` after the test's row. */
  passesDone(task: Task): boolean;
}

/** The file's tests and `describe` blocks. */
export interface Tasks {
  readonly path: string;
  isTest(task: Task): boolean;
  childrenOf(scope: Task): readonly Task[];
  titleOf(task: Task): string;
}

/** What the runner passes to hooks on its own account. */
export interface OwnArguments {
  /** The parameter names that stand for them. */
  readonly names: ReadonlySet<string>;
  /** Other names that people give them. A hint, which only holds back a warning. */
  readonly likelyNames: RegExp;
  /** Whether a destructured key can be the runner's, which shows only when the hook is called. */
  readonly hasKeys: boolean;
}

/** What a test cannot fake or mock. */
export interface Environment {
  readonly hookTimeout: number;
  readonly timers: Timers;
  readonly builtin: Builtin;
  /** Set where the runner keeps modules from one file to the next, and can wait for a teardown at the end. */
  readonly worker?: Worker | undefined;
}

/** What outlasts a file. An adapter gives the same object for each of its files. */
export interface Worker {
  /** `close` gives the errors that the adapter has to report. */
  onEnd(close: () => Promise<unknown[]>): void;
  /** Whether the runner runs this set-up file again for each test file. */
  reloads?(path: string): boolean;
}

/** Which tests run, once the file is collected. */
export interface Schedule {
  /** False for a test that its modifiers, a filter or a failed `beforeAll` leave out. */
  willRun(test: Task): boolean;
  skip(test: Task, reason: string): void;
  /** As the runner's own filter by title does. */
  leaveOut(test: Task): void;
}

/** The tests as they run. */
export interface TestControl extends Omit<Schedule, 'leaveOut'> {
  /** As `.only` on a test that is not skipped. Throws if the runner refuses that and would not notice by itself. */
  focus(test: Task): void;
  /** Called during collection, before the tests that `setTimeLimit` may be called for. */
  expectTimeLimits?(): void;
  /** False if the test's limit can no longer be changed. */
  setTimeLimit(test: Task, ms: number): boolean;
  /** How often the runner tries the test again if it fails. */
  retriesOf?(test: Task): number;
  /** The tests that the code running right now may belong to: one, unless tests are concurrent. */
  runningTests(): readonly Task[];
  /** Fails a test with an error that is about to be thrown, in case a wrapper catches it. It is reported once. */
  ensureFailure(test: Task, error: Error): void;
  /** The value of one of the runner's own names, if it lasts as long as the test. */
  ownValue(test: Task, name: string): unknown;
  /** Called as an attempt starts, which `isLate` if the test's body is over. The adapter sees to it that it is finished. */
  watchAttempt(test: Task, isLate: boolean): { number: number; outcome(): Outcome };
}

/** What the core needs from a runner. An adapter implements it for one test file, and holds no rule. */
import type { Hook } from './hooks/hook.js';
import type { Marked } from './marked.js';
import type { Fn, Task } from './model.js';
import type { MarkedCallback } from './tables/callback.js';
import type { TestInfo } from './types.js';

export interface Outcome {
  status: NonNullable<TestInfo['status']>;
  errors: unknown[];
}

export interface Timers {
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: unknown): void;
}

export interface Runner {
  readonly name: 'jest' | 'vitest';
  readonly path: string;
  /** The parameter names that stand for the runner's own arguments. */
  readonly ownNames: ReadonlySet<string>;
  /** Whether a destructured key can be the runner's, which shows only when the hook is called. */
  readonly hasContext: boolean;
  readonly hookTimeout: number;
  /** Timers that no test has faked. */
  readonly timers: Timers;
  /** A Node built-in that no mock has replaced; `undefined` in a browser. */
  builtin(name: string): unknown;

  // While the file is collected.
  /** The `describe` being collected; `undefined` at the top level. */
  currentScope(): Task | undefined;
  /** How many tests and `describe` blocks the current scope holds so far. */
  countTasks(): number;
  tasksFrom(start: number): Task[];
  /** Whether the runner turns these arguments of `.each` into an error of its own. */
  refuses(args: readonly unknown[]): boolean;
  /** Whether the runner registered this task only to report an error in its table. */
  failsInPlace(task: Task): boolean;
  /** A template's column names, read as the runner reads them. */
  headingsOf(strings: readonly string[]): string[];
  /** Whether the runner passes `done` after the test's row. */
  passesDone(task: Task): boolean;
  /** Gives what the runner gets in place of the hook's function. */
  adoptHook(hook: Hook): Fn;
  /** Lets a marked callback learn its test. Call the result with the tasks once they are registered. */
  adoptCallback(callback: MarkedCallback): (tasks: readonly Task[]) => void;

  // Once it is collected.
  isTest(task: Task): boolean;
  childrenOf(scope: Task): readonly Task[];
  titleOf(task: Task): string;
  /** False for a test that its modifiers or a filter leave out. */
  willRun(test: Task): boolean;
  skip(test: Task, reason: string): void;
  /** The values of `ownNames` that last as long as the test. */
  ownValue(test: Task, name: string): unknown;
  /** Called as an attempt starts, which `isLate` if the test's body is over. The adapter sees to it that it is finished. */
  watchAttempt(test: Task, isLate: boolean): { number: number; outcome(): Outcome };
  /** Runs a marked function that reached the runner through code that was not transformed. */
  callUnseen(marked: Marked, self: unknown, args: unknown[]): unknown;
}

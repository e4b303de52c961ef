/** One Mocha test file. Mocha has no object for a file, so this one is also the task of its top level. */
import type { Runner } from '../../file/adapter.js';
import type { MarkedCallback } from '../../file/table-calls.js';
import { TestFile, type Warned } from '../../file/test-file.js';
import type { Marked } from '../../hooks/marked.js';
import type { TableSyntax } from '../../model/runner.js';
import type { Outcome, ReceivedHook, Task } from '../../model/task.js';
import type { Timers } from '../../util/timeout.js';
import { OWN_ARGUMENTS } from '../done/own-names.js';
import { callWrapped } from '../done/wrapped-tests.js';
import type { Collector } from './collector.js';
import { builtin, type Suite, type Test } from './internals.js';
import type { Progress } from './progress.js';

/** Mocha has no `each`, so any is home-made. */
const TABLE_SYNTAX: TableSyntax = {
  headingsOf: ([head = '']) => head.trim().split('\n')[0]!.replace(/\s/g, '').split('|'),
  reportsBadTable: () => false,
  passesDone: (task) => ((task as Partial<Test>).fn?.length ?? 0) > 0,
  isFromEach: () => false,
};

export class MochaFile implements Runner {
  readonly name = 'mocha';
  readonly ownArguments = OWN_ARGUMENTS;
  readonly tableSyntax = TABLE_SYNTAX;
  readonly builtin = builtin;
  readonly timers = (builtin('timers') ?? globalThis) as Timers;
  readonly file: TestFile;
  /** Its top-level tests and suites. */
  readonly children: Task[] = [];
  readonly callbacks = new Map<Task, MarkedCallback>();

  /** For the time before any run, when only `extend` and `withArgs` can be called. */
  static forSetUp(): MochaFile {
    return new MochaFile('', undefined, undefined as never);
  }

  constructor(
    readonly path: string,
    private readonly collector: Collector | undefined,
    private readonly progress: Progress,
    warned?: Warned,
  ) {
    this.file = new TestFile(this, warned);
  }

  /** The run's root suite and options, through which the reporter asks for rows. */
  get run(): { suite: object | undefined; options: object | undefined } {
    return { suite: this.collector?.root, options: this.collector?.mocha?.options };
  }

  get hookTimeout(): number {
    return this.progress.timeout;
  }

  currentScope(): Task | undefined {
    const suite = this.collector?.currentSuite;
    return suite?.parent && suite;
  }

  watchTasks(): () => Task[] {
    return this.collector?.watch('tasks') ?? (() => []);
  }

  watchHooks(): () => ReceivedHook[] {
    return this.collector?.watch('hooks') ?? (() => []);
  }

  prepareTable(callback: MarkedCallback | undefined): (tasks: readonly Task[]) => void {
    return (tasks) => callback && tasks.forEach((task) => this.callbacks.set(task, callback));
  }

  isTest(task: Task): boolean {
    return (task as Test | Suite).type === 'test';
  }

  childrenOf(scope: Task): readonly Task[] {
    return scope === this ? this.children : this.collector!.childrenOf(scope as Suite);
  }

  titleOf(task: Task): string {
    return task === this ? this.path : (task as Test | Suite).title;
  }

  willRun(test: Task): boolean {
    return this.progress.willRun(test as Test);
  }

  skip(test: Task): void {
    this.progress.skip(test as Test);
  }

  runningTests(): Task[] {
    const { test } = this.progress;
    return test ? [test] : [];
  }

  ensureFailure(_: Task, error: Error): void {
    this.progress.owe(error);
  }

  ownValue(): undefined {
    return undefined;
  }

  watchAttempt(): { number: number; outcome(): Outcome } {
    return this.progress.watchAttempt();
  }

  /** The run has replaced every marked function that Mocha holds, unless it began before the runtime could see it. */
  callUnrecorded(marked: Marked, self: unknown, args: unknown[]): unknown {
    if (this.progress.isWatching) return callWrapped(marked, self, args);
    const { site } = marked;
    throw site.error(
      `the function marked at ${site} was made in a set-up file or while tests were running. ` +
        'For a set-up file, list each-hooks/mocha before it in "require".',
    );
  }
}
